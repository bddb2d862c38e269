#!/usr/bin/env bash
# Usage: package.sh BUILD_FOLDER
# Checks the .deb and the tarball that `make package` wrote, and what comes with the program.
build=$(realpath "$1")
outside=$(realpath "$(dirname "$0")")
# shellcheck source=tests/outside/common.sh
source "$outside/common.sh"
version=$("$build/ashlar" --version | cut -d ' ' -f 2)
deb=("$build/ashlar_${version}_"*.deb)

mkdir tarball
tar -xf "$build/ashlar-$version-"*.tar.gz -C tarball --strip-components=1
dpkg-deb --extract "${deb[0]}" deb
diff --recursive --brief tarball deb/usr
bash "$outside/program.sh" tarball render play
share=$scratch/tarball/share

# Every library that the program names, whether linked or opened later, is in a package that the
# .deb asks for. Python is only recommended.
for library in $(strings tarball/bin/ashlar | grep -Eo '^lib[[:alnum:].+-]+\.so[.0-9]+$' | sort -u); do
    package=$(dpkg-query --search "*/lib/$(cc -print-multiarch)/$library" | sed -n '1s/:.*//p')
    field=Depends
    if [[ $library == libpython* ]]; then field=Recommends; fi
    expect "$field, for $library" " $(dpkg-deb --field "${deb[0]}" $field)," "* ${package}[ ,]*"
done

lintian --allow-root --fail-on error,warning --suppress-tags-from-file "$outside/lintian.txt" \
    "${deb[0]}"

expect "the desktop entries" "$(desktop-file-validate "$share"/applications/*.desktop)" ""
[[ -s $share/icons/hicolor/48x48/apps/ashlar.png ]] || fail "the icon is missing"
XDG_DATA_DIRS=$share update-mime-database "$share/mime"
tarball/bin/ashlar new unmarked --preset flat >/dev/null
expect "a world's type" \
    "$(XDG_DATA_DIRS=$share:/usr/share gio info --attributes standard::content-type unmarked)" \
    "*application/x-ashlar-world*"

# man finds the page from the program's place on PATH.
PATH=$scratch/tarball/bin:$PATH
page=$(LC_ALL=C MANWIDTH=200 man --warnings ashlar 2>warnings)
expect "man's warnings" "$(<warnings)" ""
for subcommand in $(ashlar --complete "" | cut -f 1); do
    expect "the man page" "$page" "*ashlar $subcommand *"
    for option in $(ashlar --complete "$subcommand" - | cut -f 1); do
        expect "the man page" "$page" "* $option*"
    done
done

"${PYTHON:-python3}" -B "$outside/shells.py" "$scratch/tarball"
