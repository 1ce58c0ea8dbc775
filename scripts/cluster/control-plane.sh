# shellcheck shell=bash
# Sourced inside a network namespace of our own, so that fixed ports are free. ADDRESS exists only there.
ADDRESS=10.200.0.1 S=$W/state
ip link set lo up
ip link add cni0 type bridge && ip address add $ADDRESS/24 dev cni0 && ip link set cni0 up
rm -rf "$S" && mkdir -p "$S"
openssl req -x509 -newkey rsa:2048 -nodes -keyout "$S/key" -out "$S/crt" -subj /CN=test -addext subjectAltName=IP:127.0.0.1 2>/dev/null
token=$(openssl rand -hex 16)
echo "$token,admin,admin,system:masters" >"$S/tokens"
{
  kubectl config set-cluster test --server https://127.0.0.1:6443 --certificate-authority "$S/crt"
  kubectl config set-credentials test --token "$token"
  kubectl config set-context test --cluster test --user test
  kubectl config use-context test
} >/dev/null
start() { "$@" >"$W/logs/$1.log" 2>&1 & }
start etcd --data-dir "$S/etcd" --listen-client-urls http://127.0.0.1:2379 --advertise-client-urls http://127.0.0.1:2379 \
  --listen-peer-urls http://127.0.0.1:2380
start kube-apiserver --etcd-servers http://127.0.0.1:2379 --bind-address 127.0.0.1 --advertise-address $ADDRESS \
  --tls-cert-file "$S/crt" --tls-private-key-file "$S/key" --token-auth-file "$S/tokens" --authorization-mode RBAC \
  --service-account-key-file "$S/key" --service-account-signing-key-file "$S/key" --service-account-issuer test \
  --service-cluster-ip-range 10.201.0.0/24 --kubelet-preferred-address-types InternalIP
wait_for 90 kubectl get --raw /readyz
start kube-controller-manager --kubeconfig "$KUBECONFIG" --leader-elect=false --secure-port 0 \
  --service-account-private-key-file "$S/key" --root-ca-file "$S/crt" --flex-volume-plugin-dir "$S/flex"
wait_for 90 kubectl get serviceaccount default
