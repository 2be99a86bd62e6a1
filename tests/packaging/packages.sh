#!/usr/bin/env bash
# Installs the build that holds the program in three ways, each outside the checkout, and tries each.
source "$(dirname "$0")/../support/installed.sh"
build=$(dirname "$EVODELVE")

cmake --install "$build" --prefix "$SCRATCH/prefix $ODD" >/dev/null
try_program "$SCRATCH/prefix $ODD/bin/evodelve"

cpack --config "$build/CPackConfig.cmake" -B packages >cpack.log 2>&1 || fail "cpack: $(cat cpack.log)"
mkdir "unpacked $ODD"
tar -xf packages/*.tar.gz -C "unpacked $ODD" --strip-components 1
ln -s "$SCRATCH/unpacked $ODD/bin/evodelve" link
try_program "$SCRATCH/link"

dpkg-deb --extract packages/*.deb "deb $ODD"
try_program "$SCRATCH/deb $ODD/usr/bin/evodelve"
depends=$(dpkg-deb --field packages/*.deb Depends)
for library in libc6 libcjson1 libsdl2-2.0-0 libsdl2-image-2.0-0 libsdl2-ttf-2.0-0; do
    [[ $depends == *"$library ("* ]] || fail "the package does not depend on $library, only on: $depends"
done

share="deb $ODD/usr/share"
desktop-file-validate "$share/applications/evodelve.desktop"
test -s "$share/icons/hicolor/scalable/apps/evodelve.svg" || fail "the icon is missing"
test -s "$share/evodelve/assets/fonts/licence.txt" || fail "the font's licence is missing"
groff -man -ww -Tascii -P-cbou "$share/man/man6/evodelve.6" >manual 2>warnings
[[ ! -s warnings ]] || fail "the man page: $(cat warnings)"
"$EVODELVE" --help | sed '/^Options of play/,/^$/d' | awk '/^  [a-z-]/ { print $1 }' >words
(($(wc -l <words) > 10)) || fail "the help lists too little"
while read -r word; do
    grep -q -- "^ *$word\b" manual || fail "the man page lacks $word"
done <words
