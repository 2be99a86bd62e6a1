#!/usr/bin/env bash
# Each folder of src/ includes only those that docs/architecture.md allows it.
source "$(dirname "$0")/../support/script.sh"

declare -A may_use=(
    [base]=""
    [level]="base"
    [evolve]="base"
    [gen]="base level evolve"
    [game]="base level"
    [bot]="base level game"
    [director]="base level evolve gen game bot"
    [record]="base level evolve gen game bot director"
    [workbench]="base level evolve gen game bot director record"
    [render]="base level evolve gen game bot director record SDL"
    [ui]="base level evolve gen game bot director record workbench render SDL"
    [cli]="base level evolve gen game bot director record workbench render ui SDL"
)

for path in "$TESTS"/../src/*/; do
    folder=$(basename "$path")
    [[ -v may_use[$folder] ]] || fail "src/$folder has no place in the table"
    while read -r used; do
        [[ " $folder ${may_use[$folder]} " == *" $used "* ]] || fail "src/$folder includes $used"
    done < <(grep -rhE '^\s*#\s*include' "$path" | sed -nE 's|.*<SDL.*|SDL|p; s|^[^"]*"([^/"]*).*|\1|p' | sort -u)
done

# The screen knows the game only through its View; play.c alone hands the one to the other.
if grep -lE -- '->game\b' "$TESTS"/../src/ui/*.c | grep -v '/play\.c$'; then
    fail "these files reach into the game's hidden state"
fi
