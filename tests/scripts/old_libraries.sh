#!/usr/bin/env bash
# tools/play installs nothing on a system whose SDL is too old. The package tools are stand-ins.
source "$(dirname "$0")/../support/script.sh"

mkdir bin
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}
stand_in dpkg-query 'exit 1'
stand_in pkg-config 'exit 1'
stand_in sudo 'exec "$@"'
stand_in apt-get "echo \$1 >>'$SCRATCH/calls'; [ \$1 = update ]"
# Like a new system, it knows no versions before the first update.
stand_in apt-cache "[ -f '$SCRATCH/calls' ] && sed -n \"s/^\$2/  Candidate:/p\" '$SCRATCH/versions'"

play() {
    rm -f calls
    printf 'libsdl2-dev %s\nlibsdl2-ttf-dev %s\nlibsdl2-image-dev %s\n' "$@" >versions
    ! PATH=$SCRATCH/bin:$PATH "$TESTS/../tools/play" 2>stderr || fail "tools/play went on"
}

play 2.0.20+dfsg-2ubuntu1.22.04.1 2.0.18+dfsg-2 2.0.5+dfsg1-3build1
grep -q "needs SDL2_ttf 2.20 or newer, and this system has 2.0.18" stderr || fail "$(cat stderr)"
grep -q "needs SDL2_image 2.6 or newer, and this system has 2.0.5" stderr || fail "$(cat stderr)"
[[ $(<calls) == update ]] || fail "apt-get was asked to $(cat calls)"

play 2.30.0+dfsg-1 2.20.0+dfsg-1 2.10.1+dfsg-1
grep -q install calls || fail "new versions were refused: $(cat stderr)"
