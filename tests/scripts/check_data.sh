#!/usr/bin/env bash
# The command check refuses the data that loading would, with a file's siblings laid over the shipped data.
source "$(dirname "$0")/../support/script.sh"
DATA=$TESTS/../data

mapfile -t files < <(find "$DATA" -name '*.json')
expect 0 ': ok' check "${files[@]}"

mkdir -p mod/recipes
jq '.recipes = ["warren", "cellars"]' "$DATA/campaign.json" >mod/campaign.json
expect 1 'campaign.json: recipes: entry 2: unknown recipe "cellars"' check mod/campaign.json
jq '.layout.rooms = 2' "$TESTS/recipes/quick.json" >mod/recipes/cellars.json
expect 1 'recipes: entry 2: mod/recipes/cellars.json: layout: rooms' check mod/campaign.json
cp "$TESTS/recipes/quick.json" mod/recipes/cellars.json
expect 0 ': ok' check mod/campaign.json
(cd mod && expect 0 ': ok' check campaign.json recipes/cellars.json)
mkdir empty
expect 1 'unknown recipe "cellars"' check --data empty mod/campaign.json

# Files of rules lean on each other.
jq '.traits += [.traits[0] | .id = "novel"]' "$DATA/traits.json" >mod/traits.json
jq '.species[0].traits.novel = 1' "$DATA/monsters.json" | tee empty/monsters.json >mod/monsters.json
expect 0 ': ok' check mod/monsters.json
expect 1 'novel' check empty/monsters.json
cp "$DATA/perks.json" mod/items.json
expect 1 'evodelve-items' check mod/items.json
rm mod/items.json

# A recipe finds its files beside its folder, and a file must suit the recipes that name it.
mkdir mod/grammars
jq '.layout.grammar = "grammars/mine.json"' "$DATA/recipes/quest.json" >mod/recipes/mine.json
expect 1 'grammars/mine.json' check mod/recipes/mine.json
cp "$DATA/grammars/rivals.json" mod/grammars/mine.json
expect 1 'with the recipe mine: ' check mod/grammars/mine.json
cp "$DATA/grammars/quest.json" mod/grammars/mine.json
expect 0 ': ok' check mod/recipes/mine.json mod/grammars/mine.json
jq '.templates |= .[:1]' "$DATA/templates.json" >mod/templates.json
expect 1 'with the recipe' check mod/templates.json
cp "$DATA/encounters.json" mod/templates.json
expect 1 'evodelve-templates' check mod/templates.json
cp "$TESTS/levels/duel.json" mod/recipes/level.json
expect 1 'evodelve-recipe' check mod/recipes/level.json
