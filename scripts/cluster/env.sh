# shellcheck shell=bash
# Sourced by every script here. They run as root, and everything lands under $W.
set -euo pipefail
export W=${W:-/tmp/batchfront-cluster}
HERE=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
REPO=$(cd "$HERE/../.." && pwd)
export PATH=$W/tools/bin:$PATH TMPDIR=$W/tmp REPO
export KUBECONFIG=$W/state/kubeconfig KUBECACHEDIR=$W/state/cache
export HELM_CACHE_HOME=$W/state/helm HELM_CONFIG_HOME=$W/state/helm HELM_DATA_HOME=$W/state/helm
mkdir -p "$W/logs" "$W/tmp"

step() { printf '\n== %s (%s s)\n' "$1" "$SECONDS"; }

# wait_for SECONDS COMMAND...
wait_for() {
  local end=$((SECONDS + $1))
  shift
  until "$@" >/dev/null 2>&1; do
    ((SECONDS < end)) || { echo "timed out: $*" >&2 && return 1; }
    sleep 1
  done
}
