#include "base/random.h"

int random_weighted(Random *random, const int *weights, int count)
{
    int total = 0;
    for (int i = 0; i < count; i++)
        total += weights[i];
    if (total <= 0)
        return -1;
    int ticket = random_below(random, total);
    int index = 0;
    while (index < count - 1 && ticket >= weights[index])
        ticket -= weights[index++];
    return index;
}

void random_shuffle(Random *random, int *values, int count)
{
    for (int i = count - 1; i > 0; i--) {
        int other = random_below(random, i + 1);
        int held = values[i];
        values[i] = values[other];
        values[other] = held;
    }
}
