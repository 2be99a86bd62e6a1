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

cd "$TESTS/../src" || exit

# No two folders of gen/ include each other, even by way of a third.
for path in gen/*/; do
    grep -rhoP '#include "\Kgen/\w+/' "$path" | sort -u | sed "s|^|$path |" || true
done | tsort >/dev/null || fail "folders of src/gen include each other"

# A listing should read as a table of contents.
while read -r folder; do
    (($(find "$folder" -maxdepth 1 -type f | wc -l) <= 32)) || fail "src/$folder has too many files; group them"
done < <(find . -type d)

# Screens and bots know the game only through its View: no include leads them to the members of a Game.
# bot_floor.c alone hands the one to the other.
reaching=game/game.h
for ((count = 0; count < $(wc -l <<<"$reaching"); )); do
    count=$(wc -l <<<"$reaching")
    # shellcheck disable=SC2001
    reaching=$({ echo game/game.h && grep -rlFf <(sed 's/.*/#include "&"/' <<<"$reaching") --include='*.[ch]' . | cut -c 3-; } | sort -u)
done
if grep -E '^(ui|render|bot)/|^game/view/.*\.h$' <<<"$reaching" | grep -vx bot/bot_floor.c; then
    fail "these files can reach the game's hidden state"
fi
