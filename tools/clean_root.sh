#!/usr/bin/env bash
# Usage: clean_root.sh FOLDER source [MIRROR]    `make run`, `make test` and `make package`
#        clean_root.sh FOLDER FILE.deb [MIRROR]  installs that package alone, then renders and plays
#
# Tries the committed sources, or a package, in a new Debian 12 root that has only git, make and
# sudo added, as a user who is not root. Needs root and debootstrap. FOLDER keeps the bare root and
# the downloaded packages for the next run, and the used root to look at.
set -euo pipefail

if (($# < 2)); then sed -n '2,/^set/s/^# \?//p' "$0" >&2 && exit 2; fi
checkout=$(realpath "$(dirname "$0")/..")
folder=$(realpath -m "$1")
subject=$2
mirror=("${@:3}")
bare=$folder/bare
downloads=$folder/packages

# Mounts and processes end with the command.
isolated() {
    unshare --mount --propagation private --pid --fork --kill-child "$@"
}

make_bare_root() {
    rm -rf "$bare.new"
    mkdir -p "$downloads"
    isolated debootstrap --variant=minbase --include=git,make,sudo --cache-dir="$downloads" \
        bookworm "$bare.new" "${mirror[@]}"
    mv "$bare.new" "$bare"
}

# Usage: make_root NAME
make_root() {
    root=$folder/$1
    rm -rf --one-file-system "$root"
    cp -a "$bare" "$root"
    chroot "$root" useradd --create-home --shell /bin/bash newcomer
    echo "newcomer ALL=(ALL) NOPASSWD: ALL" >"$root/etc/sudoers.d/newcomer"
    echo "127.0.0.1 localhost $(uname -n)" >"$root/etc/hosts"
}

# Usage: as_newcomer COMMAND
as_newcomer() {
    echo "== $1"
    # shellcheck disable=SC2016 # the inner shell expands these
    isolated sh -ec '
        mount -t proc proc "$1/proc"
        mount -t devpts -o newinstance,ptmxmode=666,gid=5 devpts "$1/dev/pts"
        mount --bind "$2" "$1/var/cache/apt/archives"
        exec chroot "$1" runuser --login newcomer --command "$3"' \
        sh "$root" "$downloads" "$1" </dev/null
}

try_source() {
    make_root source
    git -C "$checkout" bundle create --quiet "$root/tmp/ashlar.bundle" HEAD
    as_newcomer "git -c advice.detachedHead=false clone --quiet /tmp/ashlar.bundle ashlar"
    as_newcomer "cd ashlar && make run && test -s build/release/first-look.png"
    as_newcomer "cd ashlar && make test"
    as_newcomer "cd ashlar && make package"
}

# The display is installed after the first picture, since its libraries could hide a missing one.
try_package() {
    make_root package
    install -m 644 "$subject" "$root/tmp/ashlar.deb"
    install -m 644 "$checkout"/tests/outside/{common,program}.sh "$root/tmp"
    local install="sudo DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends"
    as_newcomer "sudo apt-get -qq update && $install /tmp/ashlar.deb"
    as_newcomer "bash /tmp/program.sh /usr render"
    as_newcomer "$install xvfb xdotool"
    as_newcomer "bash /tmp/program.sh /usr play"
}

[[ -d $bare ]] || make_bare_root
if [[ $subject == source ]]; then try_source; else try_package; fi
echo "== passed in $root"
