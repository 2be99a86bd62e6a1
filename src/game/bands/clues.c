#include "game/bands/clues.h"

#include <string.h>

/* Clues in play take a few hundred steps; a forged save must not take for ever. */
enum { MOST_STEPS = 200000 };

int clues_add_slot(Clues *clues)
{
    if (clues->slot_count == MOST_SLOTS)
        return NO_SLOT;
    clues->slots[clues->slot_count] = (SlotClues){ANY_TYPE, ANY_TYPE};
    return clues->slot_count++;
}

void clues_add_pair(Clues *clues, PairClue clue)
{
    for (int i = 0; i < clues->pair_count; i++) {
        PairClue *known = &clues->pairs[i];
        if (known->one == clue.one && known->other == clue.other && known->is_tell == clue.is_tell) {
            known->pairs &= clue.pairs;
            return;
        }
    }
    if (clues->pair_count < MOST_PAIR_CLUES)
        clues->pairs[clues->pair_count++] = clue;
}

typedef struct {
    const Clues *clues;
    Reasoning reasoning;
    TypeSet domains[MOST_SLOTS];
    int order[MOST_SLOTS]; /* the most constrained first */
    int left[TYPE_COUNT];  /* on the banner */
    CombatType *types;
    unsigned assigned; /* bit s for slot s */
    Random *random;
    int steps;
} Solver;

static bool counts(const Solver *solver, const PairClue *clue)
{
    return !clue->is_tell || solver->reasoning == REASON_FROM_TELLS_TOO;
}

static bool fits_pairs(const Solver *solver, int slot)
{
    for (int i = 0; i < solver->clues->pair_count; i++) {
        const PairClue *clue = &solver->clues->pairs[i];
        if ((clue->one == slot || clue->other == slot) &&
            (solver->assigned >> clue->one & solver->assigned >> clue->other & 1U) && counts(solver, clue) &&
            !(clue->pairs & type_pair(solver->types[clue->one], solver->types[clue->other])))
            return false;
    }
    return true;
}

static bool assign_from(Solver *solver, int place)
{
    if (place == solver->clues->slot_count)
        return true;
    int slot = solver->order[place];
    int on_banner = slot < solver->clues->banner_size;
    solver->assigned |= 1U << slot;
    for (TypeSet untried = solver->domains[slot]; untried && solver->steps++ < MOST_STEPS;) {
        CombatType type = type_set_member(
            untried, solver->random ? random_below(solver->random, type_set_size(untried)) : 0);
        untried &= ~type_set_of(type);
        solver->types[slot] = type;
        if (solver->left[type] < on_banner || !fits_pairs(solver, slot))
            continue;
        solver->left[type] -= on_banner;
        if (assign_from(solver, place + 1))
            return true;
        solver->left[type] += on_banner;
    }
    solver->assigned &= ~(1U << slot);
    return false;
}

static TypeSet domain_of(const Clues *clues, Reasoning reasoning, int slot)
{
    return clues->slots[slot].by_blows &
           (reasoning == REASON_FROM_TELLS_TOO ? clues->slots[slot].by_tells : ANY_TYPE);
}

bool clues_assign(const Clues *clues, Reasoning reasoning, const TypeSet within[MOST_SLOTS], Random *random,
                  CombatType types[MOST_SLOTS])
{
    Solver solver = {clues, reasoning, .random = random};
    solver.types = types;
    memcpy(solver.left, clues->banner, sizeof solver.left);
    unsigned linked = (1U << clues->banner_size) - 1;
    for (int i = 0; i < clues->pair_count; i++)
        linked |=
            counts(&solver, &clues->pairs[i]) ? 1U << clues->pairs[i].one | 1U << clues->pairs[i].other : 0;
    /* A slot that depends on no other comes last, where it can cause no backtracking. */
    int ranks[MOST_SLOTS];
    for (int slot = 0; slot < clues->slot_count; slot++) {
        solver.domains[slot] = domain_of(clues, reasoning, slot) & (within ? within[slot] : ANY_TYPE);
        if (!solver.domains[slot])
            return false;
        ranks[slot] = linked >> slot & 1U ? type_set_size(solver.domains[slot]) : TYPE_COUNT + 1;
        int place = slot;
        for (; place > 0 && ranks[solver.order[place - 1]] > ranks[slot]; place--)
            solver.order[place] = solver.order[place - 1];
        solver.order[place] = slot;
    }
    return assign_from(&solver, 0);
}

void clues_solve(const Clues *clues, Reasoning reasoning, TypeSet possible[MOST_SLOTS])
{
    TypeSet within[MOST_SLOTS];
    for (int slot = 0; slot < MOST_SLOTS; slot++) {
        within[slot] = ANY_TYPE;
        possible[slot] = 0;
    }
    for (int slot = 0; slot < clues->slot_count; slot++) {
        for (TypeSet untried = domain_of(clues, reasoning, slot); (untried &= ~possible[slot]) != 0;) {
            within[slot] = type_set_of(type_set_member(untried, 0));
            untried &= ~within[slot];
            CombatType types[MOST_SLOTS];
            if (!clues_assign(clues, reasoning, within, NULL, types))
                continue;
            for (int other = 0; other < clues->slot_count; other++)
                possible[other] |= type_set_of(types[other]);
        }
        /* cppcheck-suppress unreadVariable ; the later slots read it */
        within[slot] = possible[slot];
    }
}
