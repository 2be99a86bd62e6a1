/* The family tree of a run's bands: a column for each floor, and a line from each band to its ancestor. */
#pragma once

#include "record/evolution/family_tree.h"
#include "ui/widgets/widgets.h"

void family_page_draw(Ui *ui, const Rules *rules, const FamilyTree *tree, Rect area);
