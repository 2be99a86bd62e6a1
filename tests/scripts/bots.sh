#!/usr/bin/env bash
# The commands bot and tune, on a short campaign of quick recipes.
source "$(dirname "$0")/../support/script.sh"

holds() {
    jq -e -s "$1" "${@:2}" >/dev/null || fail "not true of ${*:2}: $1"
}

mkdir -p data/recipes
brief_evolution data
jq '.floors = 3' "$TESTS/../data/rules.json" >data/rules.json
jq '.recipes = ["caves", "vaults", "crypt"] | .tuning_rounds = 1 | .runs_a_round = 1' \
    "$TESTS/../data/campaign.json" >data/campaign.json
jq '.name = "warren"' "$TESTS/../data/recipes/mines.json" >data/recipes/warren.json

for threads in 1 2; do
    expect 0 '"persona":"tactician"' bot --data data --seeds 1..2 --threads $threads --out logs$threads
    mv stdout runs$threads
done
cmp runs1 runs2 || fail "one thread and two give different runs"
diff -r logs1 logs2 >/dev/null || fail "one thread and two give different logs"
holds 'map(.seed) == ["1", "2"] and all(.outcome != "stalled" and .depth == (.floors | length))' runs1
holds '(map(select(.type == "run" and .player == "tactician")) | length) == 2 and any(.kind == "descend")' logs1/*

for pass in fills reads; do
    expect 0 '"seed":"2"' bot --data data --seeds 1..2 --cache cache
    cmp stdout runs1 || fail "a run that $pass the cache is another run"
done

expect 0 '"candidates"' tune --data data --depth 2 --runs 1 --cache cache
holds '.[0].candidates | (map(.recipe) | unique | length) == 3 and .[0].wanted < .[1].wanted and .[1].wanted < .[2].wanted' stdout
expect 0 '"outcome":"won"' bot --data "$TESTS/data" --level "$TESTS/levels/gallery.json"
expect 0 '"outcome":"lost"' bot --data "$TESTS/data" --level "$TESTS/levels/doom.json"
expect 2 'did you mean "brawler"?' bot --persona brawlr

for ignored in terrain intents clues; do
    expect 0 '"fight_turns"' bot --data data --persona planner --ignore $ignored --floors 1 --cache cache
done
holds '.[0].floors[0] | .right_calls == 0 and .unsure_blows > 0 and .unsure_blows <= .blows' stdout
expect 2 'did you mean "terrain"?' bot --ignore terain
