/* How good a candidate is, and when one is plainly better than another. */
#pragma once

#include <stdbool.h>

enum { MOST_OBJECTIVES = 3 };

/* Objectives are maximised and finite; unused ones are zero. Work them out with integers or with + - * /
 * alone, which round the same way everywhere. */
typedef struct {
    double objectives[MOST_OBJECTIVES];
    int violation; /* how far the constraints are from being met; 0 if they are */
} Fitness;

typedef enum { FIRST_DOMINATES, SECOND_DOMINATES, NEITHER_DOMINATES } Dominance;

/* Constraint domination: the smaller violation wins, and objectives count only between feasible candidates.
 */
static inline Dominance fitness_compare(const Fitness *first, const Fitness *second)
{
    if (first->violation != second->violation)
        return first->violation < second->violation ? FIRST_DOMINATES : SECOND_DOMINATES;
    bool better = false;
    bool worse = false;
    for (int i = 0; i < MOST_OBJECTIVES; i++) {
        better |= first->objectives[i] > second->objectives[i];
        worse |= first->objectives[i] < second->objectives[i];
    }
    if (better == worse || first->violation > 0)
        return NEITHER_DOMINATES;
    return better ? FIRST_DOMINATES : SECOND_DOMINATES;
}
