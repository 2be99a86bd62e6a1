#pragma once

#include <math.h>

typedef struct {
    double low, high;
} Interval;

/* Wilson's 95% confidence interval for a share, which stays sound near 0 and 1. There is at least one trial.
 */
static inline Interval statistics_wilson(int successes, int trials)
{
    const double z = 1.96;
    double share = (double)successes / trials;
    double slack = z * z / trials;
    double spread = z * sqrt(share * (1 - share) / trials + slack / (4 * trials));
    return (Interval){fmax((share + slack / 2 - spread) / (1 + slack), 0),
                      fmin((share + slack / 2 + spread) / (1 + slack), 1)};
}
