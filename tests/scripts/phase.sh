#!/usr/bin/env bash
# The four phases, their configuration file, and a first phase feeding a second.
source "$(dirname "$0")/../support/script.sh"

expect 0 "ShiftStartingRoomMutProb" phase --help
expect 2 "exactly one of" phase
expect 2 "exactly one of" phase -le -sa
expect 2 "did you mean -config?" phase -le -confg x
expect 2 "-config needs a value" phase -le -config
expect 1 "nowhere.txt: cannot read" phase -le -config nowhere.txt
expect 1 "InputPath: input.json: cannot read" phase -se

# refuse PHASE LINES MESSAGE
refuse() {
    printf '%b' "$2" >bad.txt
    expect 1 "$3" phase "$1" -config bad.txt
}
refuse -le 'Runs=1\r\n\r\nPopsiz=4' 'bad.txt: line 3: unknown variable "Popsiz"; did you mean "Popsize"?'
refuse -le 'Runs=1\nRUNS=2' "line 2: Runs is already set on line 1"
refuse -le 'WallProb=1,5' "line 1: WallProb: expected a number from 0 to 1"
refuse -le 'Gencount=1.000' "line 1: Gencount: expected a whole number"
refuse -le 'Runpath=' "line 1: Runpath: the value is missing"
refuse -le 'Width 30' "line 1: expected Name=value"
refuse -la 'Width=4\nHeight=4' "RoomCount: 20 do not fit"
layout() { echo "{\"format\": \"evodelve-layout\", \"version\": $1, \"width\": 3, \"height\": 1, \"rooms\": $2}" >input.json; }
layout 1 '[[1, 0, 2]]'
expect 1 "2 groups that do not touch" phase -sa
layout 1 '[[7, 2, 7]]'
expect 1 "room 7 is in several pieces" phase -sa
layout 2 '[[1, 2, 3]]'
expect 1 "version" phase -sa
layout 1 '[[1, 2, 3]]'
expect 1 "PartySize" phase -sa
[[ ! -e results ]] || fail "a refused request left a folder"

printf '# Small\r\n\r\n  RUNS = 1 \r\ngencount=150 ; brief\r\nPopsize=12\r\nWidth=16\r\nHeight=12\r\nRoomCount=12\r\nwallprob=0,25\r\nBranchCount=2\r\n' |
    iconv -t UTF-16 >first.txt
expect 0 "results/le-1/run-1" phase -le -config first.txt --seed 1
grep -qx "WallProb=0.25" results/le-1/config.txt || fail "the decimal comma was misread"
(($(wc -l <results/le-1/run-1/convergence.csv) == 151)) || fail "a generation lacks its hypervolume"
[[ -s results/le-1/run-1/layout-1.png && -s results/le-1/run-1/convergence.png ]] || fail "pictures are missing"
expect 0 "results/le-2/run-1" phase -le -config results/le-1/config.txt --seed 1
diff -r results/le-1 results/le-2 || fail "the saved configuration does not repeat the run"

printf 'Runs=2\nPopsize=2\nRunpath=my results\n' >rectangles.txt
expect 0 "my results/la-1/run-2" phase -la -config rectangles.txt --seed 1
(($(wc -l <"my results/la-1/runs.csv") == 3)) || fail "runs.csv lacks a run"
! cmp -s "my results"/la-1/run-[12]/layout-1.json || fail "two runs are the same"

number=0
for input in results/le-1/run-1/layout-1.json "my results/la-1/run-1/layout-1.json"; do
    number=$((number + 1))
    printf 'Runs=1\nInputPath=%s\nBranchCount=2\nPartySize=4\nGencount=3\nPopsize=6\n' "$input" >second.txt
    for phase in se sa; do
        expect 0 "results/$phase-$number/run-1" phase "-$phase" -config second.txt --seed 1
        level=results/$phase-$number/run-1/level.json
        expect 0 ": ok" check "$level"
        jq -e --slurpfile layout "$input" '.party_size == 4 and
            ([.entities[] | select(.kind == "key")] | length) == 2 and
            (.rooms | flatten | map(. > 0)) == ($layout[0].rooms | flatten | map(. > 0))' "$level" >/dev/null ||
            fail "-$phase did not build on $input as configured"
    done
done
