# shellcheck shell=bash
# Buildah with its own store. It never pulls, and RUN steps get no cgroup or network of their own.
export CONTAINERS_CONF=$W/containers.conf CONTAINERS_REGISTRIES_CONF=$W/registries.conf BUILDAH_ISOLATION=chroot
printf '[engine]\nhelper_binaries_dir = ["%s"]\n[network]\nnetwork_config_dir = "%s"\n' "$W/node/usr/lib/podman" "$W/tmp" >"$CONTAINERS_CONF"
printf 'unqualified-search-registries = ["docker.io"]\n' >"$CONTAINERS_REGISTRIES_CONF"
b() {
  local policy=()
  case $1 in from | commit | build | push) policy=(--signature-policy "$W/tools/etc/containers/policy.json") ;; esac
  buildah --root "$W/store" --runroot "$W/tmp/buildah" --storage-driver overlay --storage-opt overlay.skip_mount_home=true "$1" "${policy[@]}" "${@:2}"
}
has() { b inspect --type image "$1" >/dev/null 2>&1; }
build() { b build --pull=never --network host --ulimit "nofile=$(ulimit -Hn)" --ulimit "nproc=$(ulimit -Hu)" "$@"; }
# standin NAME [CONTEXT] < Dockerfile
standin() { has "$1" || { cat >"$W/tmp/Dockerfile.$$" && build -q -t "$1" -f "$W/tmp/Dockerfile.$$" "${2:-$HERE}" >>"$W/logs/standins.log"; }; }
apt_install() { echo "RUN apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $* && apt-get clean"; }
