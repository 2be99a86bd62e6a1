#!/usr/bin/env bash
# The command line, as outside scripts use it.
source "$(dirname "$0")/../support/script.sh"
levels=$TESTS/levels

expect 0 "evodelve 0." --version
expect 0 "convert" --help
expect 0 "--seeds A..B" gen --help
expect 0 "warren" gen --list
expect 2 'did you mean "gen"?' gem
expect 2 "did you mean --seed?" gen --sede 1
expect 2 "--seed needs a value" gen --seed
expect 2 "either --seed or --seeds" gen --seed 1 --seeds 1..2
expect 2 "runs backwards" gen --seeds 2..1
expect 2 "--threads" gen --threads 0
expect 2 "needs FILE" check
expect 2 'did you mean "classic"?' --mode clasic
expect 1 "warren" gen --recipe waren
expect 1 "width" gen --set widht=30
expect 1 "rooms" gen --set rooms=0
expect 1 "not a folder" gen --data nowhere

for level in "$levels"/ok-*.json; do expect 0 ": ok" check "$level"; done
for level in "$levels"/bad-*.json; do expect 1 "$level: " check "$level"; done
expect 0 ": ok" check "$TESTS"/../data/*.json "$TESTS"/../data/recipes/*.json
expect 1 "missing.json: cannot read" check "$levels/ok-two-keys.json" missing.json
grep -q ': ok' stdout || fail "one bad file hid the verdict on a good one"
jq '.entities[0].species = "ratt"' "$levels/ok-two-keys.json" >species.json
expect 1 'unknown species "ratt"; did you mean "rat"?' check species.json

# A range is the same with any number of threads, to stdout or to a folder, and whole or split.
expect 0 "" --threads 1 gen --seeds 1..3
mv stdout one-thread
expect 0 "" gen --seeds 1..3 --threads 2 --out "a folder/é"
jq -c . "a folder/é/"{1,2,3}.json | cmp - <(jq -c . one-thread) || fail "threads or --out changed the levels"
expect 0 "" gen --seed 2 --out two.json
cmp two.json "a folder/é/2.json" || fail "a seed alone differs from the same seed in a range"
expect 0 '"seed":"18446744073709551615"' gen --seeds 18446744073709551615..18446744073709551615
expect 0 "" gen --seed "any text" --set rooms=12 --out text.json
expect 0 '"rooms":12,' metrics text.json
expect 1 "cannot write" gen --seed 1 --out nowhere/level.json

expect 0 "" convert "$levels/ok-two-keys.json" copy.json
[[ $(jq -S 'del(.party_size)' copy.json) == "$(jq -S . "$levels/ok-two-keys.json")" ]] || fail "convert changed the level"
expect 0 "" convert copy.json copy.txt
grep -qF '#@ @ @/. . .L. . m#' copy.txt || fail "wrong drawing: $(cat copy.txt)"
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER
export XDG_RUNTIME_DIR=$SCRATCH
expect 0 "" convert copy.json copy.png
[[ $(head -c 4 copy.png | tail -c 3) == PNG ]] || fail "not a PNG file"
expect 2 ".json, .png or .txt" convert copy.json copy.gif
expect 1 "no orb" convert "$levels/bad-no-orb.json" copy.txt
grep -qF '@' copy.txt || fail "a failed conversion damaged the file"

expect 1 "there is no display" --user-dir user
expect 1 "no orb" --user-dir user --level "$levels/bad-no-orb.json"
[[ ! -e user ]] || fail "a game that did not start left files"
