#!/usr/bin/env bash
# The manual's parameter tables are the program's own, and its overview has every recipe.
source "$(dirname "$0")/../support/script.sh"

docs=$TESTS/../docs
reference() { "$TESTS/../tools/reference" "$EVODELVE" pages; }

cp -r "$docs/generators" pages
# Emptied, so that the tables below can only have come from the program.
sed -i '/^<!-- parameters of /,/^<!-- end -->$/{/^|/d}' pages/*.md
reference || fail "the tables cannot be made"
diff -ru "$docs/generators" pages || fail "the tables are out of date; run: tools/reference $EVODELVE"

for recipe in "$TESTS"/../data/recipes/*.json; do
    name=$(basename "$recipe" .json)
    grep -q "^| \[\`$name\`\]" "$docs/generators.md" || fail "docs/generators.md does not list the recipe $name"
done

sed -i '/^<!-- parameters of paced -->$/d' pages/*.md
! reference 2>/dev/null || fail "a stage with no table went unnoticed"
