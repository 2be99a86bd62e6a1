#include "gen/automata/rule_breeding.h"

#include "base/numbers.h"

#include <math.h>

enum { NEIGHBOURS = 8 };

const char *const SYMMETRY_NAMES[] = {"none", "mirror", "full", NULL};

/* Bit 0 of `image` mirrors left and right, bit 1 top and bottom, and bit 2 swaps rows with columns. */
static int image_of(int state, int image)
{
    int result = 0;
    for (int place = 0; place < 9; place++) {
        int x = image & 1 ? 2 - place % 3 : place % 3;
        int y = image & 2 ? 2 - place / 3 : place / 3;
        result |= (state >> place & 1) << (image & 4 ? 3 * x + y : 3 * y + x);
    }
    return result;
}

RuleBreeder rule_breeder(Symmetry symmetry, double flips, RuleJudge judge, const void *context)
{
    static const int IMAGES[] = {[SYMMETRY_NONE] = 1, [SYMMETRY_MIRROR] = 4, [SYMMETRY_FULL] = 8};
    RuleBreeder breeder = {.judge = judge, .context = context};
    for (int state = 0; state < RULE_BITS; state++) {
        int lowest = state;
        for (int image = 1; image < IMAGES[symmetry]; image++)
            lowest = int_min(lowest, image_of(state, image));
        breeder.gene_of[state] = (uint16_t)lowest;
        if (lowest == state)
            breeder.genes[breeder.gene_count++] = (uint16_t)state;
    }
    breeder.flip_chance = flips / breeder.gene_count;
    return breeder;
}

static AutomatonRule random_rule(Random *random)
{
    AutomatonRule rule = {0};
    for (size_t i = 0; i < sizeof rule.bytes; i++)
        rule.bytes[i] = (uint8_t)random_next(random);
    return rule;
}

/* A closed cell opens with a number of open neighbours in one range, and an open one stays so in another. */
static AutomatonRule counting_rule(Random *random)
{
    int least[2];
    int most[2];
    for (int open = 0; open < 2; open++) {
        least[open] = random_between(random, 1, NEIGHBOURS - 2);
        most[open] = random_below(random, 2) ? NEIGHBOURS : random_between(random, least[open], NEIGHBOURS);
    }
    AutomatonRule rule = {0};
    for (int state = 0; state < RULE_BITS; state++) {
        bool open = state & RULE_SELF;
        int neighbours = __builtin_popcount(state) - open;
        if (neighbours >= least[open] && neighbours <= most[open])
            rule_flip(&rule, state);
    }
    return rule;
}

static void express(const RuleBreeder *breeder, AutomatonRule *rule)
{
    if (breeder->gene_count == RULE_BITS)
        return;
    AutomatonRule expressed = {0};
    for (int state = 0; state < RULE_BITS; state++)
        expressed.bytes[state / 8] |= (uint8_t)(rule_opens(rule, breeder->gene_of[state]) << state % 8);
    *rule = expressed;
}

AutomatonRule rule_create(const RuleBreeder *breeder, Random *random)
{
    AutomatonRule rule = breeder->starts_by_counting ? counting_rule(random) : random_rule(random);
    express(breeder, &rule);
    return rule;
}

void rule_flip_alike(const RuleBreeder *breeder, AutomatonRule *rule, int state)
{
    for (int other = 0; other < RULE_BITS; other++)
        if (breeder->gene_of[other] == breeder->gene_of[state])
            rule_flip(rule, other);
}

static void create(void *context, void *genome, Random *random)
{
    *(AutomatonRule *)genome = rule_create(context, random);
}

/* The mutation that follows restores the symmetry. */
static void cross(void *context, void *genome, void *other, Random *random)
{
    const RuleBreeder *breeder = context;
    uint8_t *first = ((AutomatonRule *)genome)->bytes;
    uint8_t *second = ((AutomatonRule *)other)->bytes;
    int point = breeder->genes[random_between(random, 1, breeder->gene_count - 1)];
    for (int i = point / 8; i < RULE_BITS / 8; i++) {
        uint8_t swapped = (uint8_t)((first[i] ^ second[i]) & (i == point / 8 ? 0xff << point % 8 : 0xff));
        first[i] ^= swapped;
        second[i] ^= swapped;
    }
}

static void mutate(void *context, void *genome, Random *random)
{
    const RuleBreeder *breeder = context;
    /* Breeding is the part of a search that threads cannot share. So this is random_chance without its
     * conversion to a double, on a copy of the stream that can stay in a register. */
    uint64_t threshold = (uint64_t)ceil(breeder->flip_chance * 0x1p53);
    Random stream = *random;
    for (int i = 0, count = breeder->gene_count; i < count; i++)
        if (__builtin_expect(random_next(&stream) >> 11 < threshold, 0))
            rule_flip(genome, breeder->genes[i]);
    *random = stream;
    express(breeder, genome);
}

static double evaluate(void *context, const void *genome, int worker)
{
    (void)worker;
    const RuleBreeder *breeder = context;
    return breeder->judge(breeder->context, genome);
}

GaProblem rule_problem(RuleBreeder *breeder)
{
    return (GaProblem){sizeof(AutomatonRule), .create = create,     .cross = cross,
                       .mutate = mutate,      .evaluate = evaluate, .context = breeder};
}
