#!/usr/bin/env bash
# Usage: need_packages.sh GROUP...
# Installs the packages of these groups in packages.txt that are missing, saying what and why.
# Without apt it only names them. Silent when nothing is missing.
set -euo pipefail

list=${ASHLAR_PACKAGE_LIST:-$(dirname "$0")/packages.txt}

has_command() {
    command -v "$1" >/dev/null
}

uses_apt() {
    has_command dpkg-query && has_command apt-get
}

is_present() {
    local package=$1 kind=${2%%:*} name=${2#*:}
    if uses_apt; then
        [[ $(dpkg-query --show --showformat='<${db:Status-Status}>' "$package" 2>/dev/null) == \
            *"<installed>"* ]]
        return
    fi
    case $kind in
    run) has_command "$name" ;;
    module) pkg-config --exists "$name" 2>/dev/null ;;
    library) ! libraries=$(PATH=$PATH:/sbin ldconfig -p 2>/dev/null) || [[ $libraries == *"$name"* ]] ;;
    esac
}

is_wanted() {
    local groups=$1 group
    for group in "${wanted[@]}"; do
        [[ ,$groups, == *,$group,* ]] && return 0
    done
    return 1
}

wanted=("$@")
missing=()
reasons=""
while read -r groups package probe why; do
    if is_wanted "$groups" && ! is_present "$package" "$probe"; then
        missing+=("$package")
        reasons+=$(printf '\n  %-20s %s' "$package" "$why")
    fi
done <"$list"
((${#missing[@]} > 0)) || exit 0

if ! uses_apt; then
    echo "Install your system's equivalents of these Debian packages, then try again:$reasons" >&2
    exit 1
fi

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120)
if [[ $(id -u) == 0 ]]; then
    echo "Installing missing packages:$reasons" >&2
elif has_command sudo; then
    echo "Installing missing packages, through sudo:$reasons" >&2
    apt=(sudo "${apt[@]}")
else
    echo "These packages are missing:$reasons" >&2
    echo "There is no sudo here. As root, run: apt-get update && apt-get install ${missing[*]}" >&2
    exit 1
fi

install_missing() {
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >&2
}

# A new machine has no package lists, and old lists name files that are gone.
if apt-get --simulate install "${missing[@]}" >/dev/null 2>&1 && install_missing; then exit 0; fi
echo "Updating the package lists first." >&2
"${apt[@]}" update >&2 || true # one broken source need not stop the others
if ! install_missing; then
    echo "Could not install: ${missing[*]}" >&2
    exit 1
fi
