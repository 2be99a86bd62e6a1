/* The structure stage `tree-branches`: subtrees of a spanning tree as locked branches, after Vegricht 6.2. */
#pragma once

#include "gen/stage.h"

extern const Stage TREE_BRANCHES;
