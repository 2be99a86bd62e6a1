#!/usr/bin/env bash
# Builds the last commit from a fresh clone in an odd folder. Its argument is a compiler. With clang and no
# optimisation it is quick, and checks the seed catalogue on a build as unlike the usual one as can be.
source "$(dirname "$0")/../support/installed.sh"
compiler=$1
clone="$SCRATCH/clone $ODD"

if [[ -e $TESTS/../.git ]]; then
    git -c safe.directory='*' clone --quiet "$TESTS/.." "$clone"
else
    mkdir "$clone"
    tar -C "$TESTS/.." --exclude './build*' -c . | tar -C "$clone" -x
fi
source "$clone/tools/packages.sh"
build "$clone/build" evodelve -DCMAKE_C_COMPILER="$compiler" -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O0 -DEVODELVE_WERROR=ON
try_program "$clone/build/evodelve"
bash "$clone/tests/scripts/catalogue.sh" "$clone/build/evodelve"
