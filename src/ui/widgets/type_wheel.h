/* The five types in a ring, with an arrow from each to the two that it beats. */
#pragma once

#include "ui/widgets/widgets.h"

typedef struct {
    TypeSet ours;   /* ringed in gold, with the arrows that leave them */
    TypeSet theirs; /* marked as suspects, with the arrows that reach them */
    bool has_names;
} WheelMarks;

void type_wheel_draw(Ui *ui, SDL_Point middle, int radius, WheelMarks marks);
