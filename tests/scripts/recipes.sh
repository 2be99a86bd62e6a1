#!/usr/bin/env bash
# Every shipped recipe gives valid, different levels, whose locks all have their keys.
source "$(dirname "$0")/../support/script.sh"

# Smaller searches than in play, to be quick under the sanitizers.
declare -A budgets=(
    [warren]="layout.evaluations_per_room=300 structure.evaluations_per_room=50"
    [labyrinth]="generations=30"
    [mimic]="generations=3 population=12"
    [citadel]="generations=100 population=40"
    [quest]="layouts=5"
)

for recipe in "$TESTS"/../data/recipes/*.json; do
    name=$(basename "$recipe" .json)
    options=(--set room_generations=5)
    for setting in ${budgets[$name]:-}; do options+=(--set "$setting"); done
    expect 0 "" gen --recipe "$recipe" --seeds 1..2 --depth 3 --threads 1 --out "$name" "${options[@]}"
    ! cmp -s <(jq .rooms "$name/1.json") <(jq .rooms "$name/2.json") || fail "$name: two seeds give one layout"
done

# A small map has few chambers, and must still hold the start, the keys and the orb.
expect 0 "" gen --recipe labyrinth --seeds 1..8 --set generations=5 --set width=20 --set height=15

expect 0 ": ok" check ./*/*.json
faults=$(jq -r '[.content[][] | select(. != 0)] as $placed
    | [.door_kinds[]?.key // empty] - [.entities[] | select(.kind == "key" and IN(.id; $placed[])).key]
    | "\(input_filename): no key \(.[])"' ./*/*.json)
[[ -z $faults ]] || fail "$faults"
expect 0 "key_rounds" metrics ./*/*.json
faults=$(jq -r 'select(.key_rounds < 1 or .unreachable != 0 or .monsters < 1 or .bosses < 1) | tojson' stdout)
[[ -z $faults ]] || fail "these lack a lock, a monster or a boss, or have floor out of reach: $faults"
