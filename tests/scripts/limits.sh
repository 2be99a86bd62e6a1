#!/usr/bin/env bash
# Past each limit of docs/formats.md comes a clear refusal, under a cap on memory and processor time.
source "$(dirname "$0")/../support/script.sh"
level=$TESTS/levels/duel.json
program=$EVODELVE

capped() (
    ulimit -t 20
    # A sanitizer reserves terabytes of addresses, so it has to watch the memory itself.
    if grep -qa __asan_init "$program"; then
        ASAN_OPTIONS+=:hard_rss_limit_mb=600:max_allocation_size_mb=256:quarantine_size_mb=16
    elif ! grep -qa __tsan_init "$program"; then
        ulimit -v $((600 * 1024))
    fi
    exec "$program" --threads 1 "$@"
)
EVODELVE=capped

# repeat COUNT TEXT
repeat() {
    head -n "$1" < <(yes "$2") | tr -d '\n'
}

# Files and JSON
repeat 33 "$(repeat 1024 ' ')" >kibibytes
for _ in {1..1024}; do echo kibibytes; done | xargs cat >large.json
expect 1 "large.json: the file is over the limit of 32 MiB" check large.json
expect 1 "the file is over the limit of 32 MiB" gen --recipe ./large.json
expect 1 "the file is over the limit of 32 MiB" phase -le -config large.json
expect 1 "line 1: it is longer than the limit of 16 MiB" replay large.json --verify
expect 1 "the file is over the limit of 32 MiB" check <(yes)
echo "[$(repeat 1500000 0,0,0,0,0,)0]" >values.json
expect 1 "values.json: it is over the limit of 3000000 values" check values.json
expect 1 "line 1" replay values.json --verify
repeat 1000000 '[' >deep.json
expect 1 "nested more than 32 deep" check deep.json
echo "$(repeat 34 '[')$(repeat 34 ']')" >deep.json
expect 1 "nested more than 32 deep" check deep.json
jq -n '[range(257) | {"k\(.)": 0}] | add' >keys.json
expect 1 "more than 256 keys" check keys.json

# Maps and rooms
jq '.width = 2000000000' "$level" >wide.json
expect 1 "width: expected a whole number from 1 to 512" check wide.json
jq '.rooms[0][0] = 65536' "$level" >rooms.json
expect 1 "rooms: row 1: column 1: expected a whole number from 0 to 65535" check rooms.json
expect 0 "" convert "$level" map.tmj
jq '.width = 513' map.tmj >wide.tmj
expect 1 "512" check wide.tmj
jq '.infinite = true | .layers += [.layers[0] | .x = 1000000]' map.tmj >far.tmj
expect 1 "512" check far.tmj
jq '.tilesets += [range(64) | {firstgid: (. + 100000)}]' map.tmj >tilesets.tmj
expect 1 "more than 64 tilesets" check tilesets.tmj
{ jq -c '.tilesets[0]' map.tmj && head -c 5000000 large.json; } >bulky.tsj
jq '.tilesets = [{firstgid: 100000, source: "bulky.tsj"}, {firstgid: 1, source: "bulky.tsj"}]' map.tmj >bulky.tmj
expect 1 "over the limit of 8 MiB together" check bulky.tmj
expect 1 "width: expected a whole number from" gen --set width=100000
expect 1 "rooms: expected a whole number from 5 to 120" gen --set rooms=121

# Population. A crowd is a start room on the first row, and COUNT tiles of content below it.
crowd() {
    jq -c --argjson count "$1" '.width = 100 | .height = 102 | .doors = [range(102) | [range(100) | 0]] |
        .rooms = [range(102) as $y | [range(100) | if $y == 0 then 1 else 2 end]] |
        .content = [range(102) as $y | [range(100) | ($y - 1) * 100 + . | if . == 0 then 2 elif . > 0 and . < $count then 1 else 0 end]]' \
        "$level" >crowd.json
}
crowd 10000
expect 0 "ok" check crowd.json
crowd 10001
expect 1 "10001 monsters and things stand on the map, over the limit of 10000" check crowd.json
expect 1 "over the limit of 10000" bot --level crowd.json
jq '.entities += [range(1025) | {id: (. + 3), kind: "key", key: "k\(.)"}]' "$level" >locks.json
expect 1 "more than 1024 different keys" check locks.json
jq '.species = [range(129) as $i | .species[0] | .id = "s\($i)"]' "$TESTS/data/monsters.json" >monsters.json
expect 1 "128" check monsters.json
expect 1 "population: expected a whole number from 4 to 200" gen --set layout.population=201
echo Popsize=1001 >config.txt
expect 1 "line 1: Popsize: expected a whole number from 2 to 1000" phase -le -config config.txt

# Grammars
grammar() {
    jq "$1" "$TESTS/../data/grammars/rivals.json" >grammar.json
}
grammar '.rules[1] |= del(.most) | del(.rules[2])'
expect 1 "does not finish within 100" check grammar.json
grammar '.rules = [{name: "again", left: ["1:Start"], right: ["1:Choice"]}, {name: "back", left: ["1:Choice"], right: ["1:Start"]}]'
expect 1 "after 1000 rewrites" check grammar.json
grammar '.rules += [.rules[1] + {name: "r\(range(62))"}]'
expect 1 "64" check grammar.json
expect 1 "to 100" gen --recipe quest --set most_tasks=101
jq '.templates[0].grid = ["<" + "." * 16]' "$TESTS/../data/templates.json" >templates.json
expect 1 "16" check templates.json
