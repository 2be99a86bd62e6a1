/* The small integer helpers that C lacks. */
#pragma once

static inline int int_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int int_max(int a, int b)
{
    return a > b ? a : b;
}

static inline int int_clamp(int value, int low, int high)
{
    return int_max(low, int_min(value, high));
}

/* The sign of a - b, for comparison functions. */
static inline int int_order(int a, int b)
{
    return (a > b) - (a < b);
}
