#!/usr/bin/env bash
# Each command of tests/catalogue.txt prints what it always has. With --update, records what they print now.
source "$(dirname "$0")/../support/script.sh"

while read -r _ command; do
    # shellcheck disable=SC2086
    "$EVODELVE" $command | sed -E 's/"[a-z_]*ms":[0-9.e+-]+,?//g' >output || fail "evodelve $command failed"
    echo "$(sha256sum <output | cut -c 1-16) $command"
done <"$TESTS/catalogue.txt" >now.txt
[[ ${2-} != --update ]] || cp now.txt "$TESTS/catalogue.txt"
diff "$TESTS/catalogue.txt" now.txt ||
    fail "these seeds give something else now. If that is meant, run: tests/scripts/catalogue.sh $EVODELVE --update"
