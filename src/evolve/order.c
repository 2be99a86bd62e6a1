#include "evolve/order.h"

#include <stdbool.h>

static bool comes_before(Keyed a, Keyed b)
{
    return a.key < b.key || (a.key == b.key && a.index < b.index);
}

/* Shell's sort: as quick as any on the few dozen items of a front, and fair on many thousands. */
void order_sort(Keyed *items, int count)
{
    int gap = 1;
    while (gap < count / 9)
        gap = gap * 3 + 1;
    for (; gap > 0; gap /= 3) {
        for (int i = gap; i < count; i++) {
            Keyed held = items[i];
            int place = i;
            for (; place >= gap && comes_before(held, items[place - gap]); place -= gap)
                items[place] = items[place - gap];
            items[place] = held;
        }
    }
}
