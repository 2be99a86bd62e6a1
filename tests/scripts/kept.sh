#!/usr/bin/env bash
# What earlier releases stored still opens, and their logs still verify.
source "$(dirname "$0")/../support/script.sh"
shopt -s nullglob

for kept in "$TESTS"/kept/*/; do
    expect 0 ": ok" check "$kept"*.json "$kept"*.tmj "$kept"*.code
    logs=("$kept"*.jsonl)
    expect 0 ": ok" replay --verify "${logs[@]}"
    [[ $(grep -c ": ok" stdout) == "${#logs[@]}" && ! -s stderr ]] || fail "not every log of $kept verified whole"
    expect 0 "" report "$kept" --out today.csv
    expect 0 "" report "$kept" --out other.csv --data "$TESTS/data"
    [[ ! -s stderr ]] || fail "a kept log was not read whole: $(cat stderr)"
    cmp today.csv other.csv || fail "the report depends on the data"
    (($(wc -l <today.csv) > 3)) || fail "the report lacks floors"
done

# A kept data folder still gives the floor that its campaign log began with, in the same state.
old=$TESTS/kept/0.1.0
mapfile -t files < <(find "$old/data" -name '*.json')
expect 0 ": ok" check --data "$old/data" "${files[@]}"
expect 0 outcome bot --data "$old/data" --seeds 12..12 --no-tuning --out logs
first_hash() { jq -r 'select(.type == "turn") | .hash' "$1" | sed -n 1p; }
[[ $(first_hash logs/*.jsonl) == "$(first_hash "$old/campaign.jsonl")" ]] || fail "the old data gives another first floor"
expect 0 ": ok" replay --verify logs/*.jsonl
