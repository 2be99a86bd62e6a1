#!/usr/bin/env bash
# The workbench in the real window: regenerates, pins, edits and undoes, and reloads a broken file.
source "$(dirname "$0")/../support/window.sh"

# saved_level JQ_CONDITION: saves the level on the screen, and tests it beside $before.
saved_level() {
    rm -f user/levels/untitled.json
    press ctrl+s
    eventually test -s user/levels/untitled.json
    cp user/levels/untitled.json now.json
    jq -e --slurpfile old before.json "\$old[0] as \$before | $1" now.json >/dev/null
}

shows() {
    eventually saved_level "$1"
    cp now.json before.json
}

# On the map of 20 by 15 tiles.
point_at() {
    xdotool mousemove $((474 + 36 * $1)) $((87 + 36 * $2))
}

echo '{}' >before.json
cp "$TESTS/recipes/quick.json" recipe.json
launch --design --recipe recipe.json --seed 4
await 'lines("floor") | length == 1'
press F2
shows '.origin.seed == "4"'

press r
# shellcheck disable=SC2016
shows '.origin.recipe == "quick" and .rooms != $before.rooms'

read -r x y < <(jq -r '.goal_room as $room | .rooms | paths(. == $room) | "\(.[1]) \(.[0])"' before.json)
point_at "$x" "$y"
press l r
shows "def pinned: .rooms[$y][$x] as \$room | [.rooms | paths(. == \$room)];
    .rooms != \$before.rooms and pinned == (\$before | pinned)"

cp before.json unedited.json
press 4
xdotool mousemove 263 112 click 1 # Rock
point_at "$x" "$y"
xdotool click 1
shows ".rooms[$y][$x] == 0"
press z
shows ".rooms[$y][$x] > 0"
cmp before.json unedited.json || fail "undo did not bring the level back"

sed -i 's/"width": 20/"widht": 24/' recipe.json
eventually grep -q 'recipe.json: layout.*did you mean "width"' game.out
press r
# shellcheck disable=SC2016
shows '.width == 20 and .rooms != $before.rooms'
sed -i 's/widht/width/' recipe.json
shows '.width == 24'
quit
