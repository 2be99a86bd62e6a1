/* Sorting in place and in a total order. qsort may allocate, and treats ties differently in each C library.
 */
#pragma once

typedef struct {
    double key;
    int index;
} Keyed;

/* By rising key, then by rising index. */
void order_sort(Keyed *items, int count);
