#include "record/evolution/family_tree.h"

void family_tree_read(const Recording *recording, FamilyTree *tree)
{
    tree->floor_count = 0;
    tree->has_descent = false;
    for (int i = 0; i < recording->segment_count && tree->floor_count < MOST_FLOORS; i++) {
        int depth = recording->segments[i].depth;
        /* The floor below comes from the last level of this depth. */
        if (i + 1 < recording->segment_count && recording->segments[i + 1].depth == depth)
            continue;
        Run *run = recording_open_segment(recording, i);
        FloorFamily *floor = &tree->floors[tree->floor_count++];
        floor->depth = depth;
        floor->band_count = evidence_read_parents(&run->rules, run->level, run->plan, floor->bands);
        int above = floor > tree->floors ? floor[-1].band_count : 0;
        for (Genome *band = floor->bands; band < floor->bands + floor->band_count; band++) {
            band->ancestor = band->ancestor <= above ? band->ancestor : 0;
            tree->has_descent |= band->ancestor != 0;
        }
        run_free(run);
    }
}
