#!/usr/bin/env bash
# Levels go through share codes and through the real Tiled, and come back the same.
source "$(dirname "$0")/../support/script.sh"
export QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR=$SCRATCH XDG_CONFIG_HOME=$SCRATCH XDG_DATA_HOME=$SCRATCH XDG_CACHE_HOME=$SCRATCH

# same FILE LEVEL [FILTER]: the file holds that level, after the jq filter.
same() {
    expect 0 "" convert "$1" back.json
    [[ $(jq -c . back.json) == "$(jq -c "${3:-.}" "$2")" ]] || fail "$1 is not the level of $2"
}

# resave FILTER: changes map.tmj with jq, and has Tiled save the result as saved.tmj.
resave() {
    jq "$1" map.tmj >changed.tmj
    tiled --export-map json changed.tmj saved.tmj || fail "Tiled cannot read the map after $1"
}

# The width and height of a PNG file.
picture_size() {
    od -An -j16 -N8 -tu4 --endian=big "$1" | xargs
}

mkdir levels
for recipe in warren quest caves; do
    expect 0 "" gen --recipe "$recipe" --seed 1 --out "levels/$recipe.json"
done
for level in "$TESTS"/levels/ok-*.json; do
    expect 0 "" convert "$level" "levels/$(basename "$level")"
done
for level in levels/*.json; do
    expect 0 "" convert "$level" level.code
    same level.code "$level" 'del(.origin.parameters)'
    (($(wc -c <level.code) < 1000)) || fail "the code of $level is long"
    expect 0 "" convert "$level" map.tmj
    tiled --export-map tmx map.tmj map.tmx
    tiled --export-map json map.tmx saved.tmj
    same saved.tmj "$level"
done

# Terrain is drawn, and can be painted on a level that had none.
expect 0 "" convert levels/warren.json map.tmj
tmxrasterizer map.tmj whole.png
tmxrasterizer --hide-layer terrain map.tmj part.png
! cmp -s whole.png part.png || fail "the layer terrain draws nothing"
expect 0 "" convert levels/ok-two-keys.json map.tmj
# shellcheck disable=SC2016
resave '(.tilesets[0].tiles[] | select(.properties[0]?.value == "water").id + 1) as $gid | .layers[1].data[0] = $gid'
expect 0 "" convert saved.tmj back.json
jq -e '.terrain[0][0] == 1 and .terrain_kinds == [{id: 1, kind: "water", walk: "free"}]' back.json >/dev/null ||
    fail "the painted water is lost"

level=levels/ok-two-keys.json
expect 0 "" convert "$level" map.tmj
expect 0 "" convert "$level" level.code
for file in map.tmj level.code; do
    expect 0 "$file: ok" check "$file"
    expect 0 '"keys":2' metrics "$file"
    expect 0 '"outcome"' bot --level "$file" --seeds 1..1 --user-dir user
done

# Tiled finds the picture, and each layer adds to what it draws.
tmxrasterizer map.tmj whole.png
[[ $(picture_size whole.png) == "$(jq -r '"\(.width * 48) \(.height * 48)"' "$level")" ]] || fail "the picture's size"
for layer in rooms doors content; do
    tmxrasterizer --hide-layer "$layer" map.tmj part.png
    ! cmp -s whole.png part.png || fail "the layer $layer draws nothing"
done
mkdir "my maps"
expect 0 "" convert "$level" "my maps/v2: é #1.tmj"
tmxrasterizer "$PWD/my maps/v2: é #1.tmj" odd.png
cmp -s whole.png odd.png || fail "Tiled does not find a picture with an odd name"

tiled --export-map json --resolve-types-and-properties --minimize map.tmj saved.tmj
same saved.tmj "$level"
resave '.infinite = true'
grep -q chunks saved.tmj || fail "Tiled saved no chunks"
same saved.tmj "$level"
resave '.layers = [{type: "group", name: "all", id: 9, opacity: 1, visible: true, layers: .layers}]'
same saved.tmj "$level"
resave '(.layers[0].data[] | select(. > 0)) += 2684354560 | .layers[2:][].objects[].gid += 2147483648'
same saved.tmj "$level"
resave '.tilesets = [.tilesets[0] | (del(.tiles) | .name = "mine"), (.firstgid = 1001)]
    | (.layers[0].data[] | select(. > 0)) += 1000 | .layers[2:][].objects[].gid += 1000'
same saved.tmj "$level"
resave '.height += 1 | .layers[0, 1] |= (.height += 1 | .data = [range(.width) | 0] + .data) | .layers[2:][].objects[].y += 48'
same saved.tmj "$level" '.height += 1 | (.rooms, .doors, .content) |= [.[0] | map(0)] + .'

jq -r '.layers[0].data[] | "\(. % 256) \(. / 256 | floor) 0 0"' map.tmj | xargs printf '\\0%o' >octal
printf %b "$(<octal)" >gids
resave "del(.layers[1]) | .layers[0] += {encoding: \"base64\", data: \"$(base64 -w0 gids)\"}"
grep -q base64 saved.tmj || fail "Tiled saved no base64"
same saved.tmj "$level"
resave "del(.layers[1]) | .layers[0] += {encoding: \"base64\", compression: \"gzip\", data: \"$(gzip <gids | base64 -w0)\"}"
expect 1 "Tile Layer Format to CSV" check saved.tmj

jq '.tilesets[0] | del(.firstgid) | .type = "tileset"' map.tmj >set.tsj
tiled --export-tileset tsx set.tsj set.tsx
tiled --export-tileset json set.tsx "my maps/set.tsj"
resave '.tilesets = [{firstgid: 1, source: "my maps/set.tsj"}]'
same saved.tmj "$level"
resave '.tilesets += [{firstgid: 1001, source: "set.tsx"}]'
same saved.tmj "$level"
resave '.tilesets = [{firstgid: 1, source: "set.tsx"}]'
expect 1 "Embed Tileset" check saved.tmj
tiled --export-map json --embed-tilesets saved.tmj embedded.tmj
same embedded.tmj "$level"
resave '.tilesets = [{firstgid: 1, source: "set.tsx"}] | .layers[].name = "mine"'
expect 1 "Embed Tileset" check saved.tmj
expect 1 "*.tmj" check map.tmx
expect 1 "not a tileset" check set.tsj

resave 'del(.layers[2].objects[])'
expect 1 "saved.tmj: " metrics saved.tmj
head -c 60 level.code >cut.code
expect 1 "cut.code: the share code is cut short" check cut.code
mkdir taken.tmj
expect 1 "taken.tmj: cannot write" convert "$level" taken.tmj
[[ ! -e taken.tiles.png ]] || fail "a failed export left its picture"
