/* Adds up the sounds that are playing, and turns them down while their sum would clip. */
#pragma once

#include "ui/audio/synth.h"

enum { MIXER_CHANNELS = 8, MIXER_CEILING = 29000 }; /* resampling overshoots, so some room is left */

typedef struct {
    const Clip *clip; /* NULL when free */
    int position;
    float gain;
} Channel;

/* Start from a zeroed one. */
typedef struct {
    Channel channels[MIXER_CHANNELS];
    float reduction; /* by the limiter, from 0 to 1 */
} Mixer;

/* Borrows the clip. The volume is a percentage. */
void mixer_play(Mixer *mixer, const Clip *clip, int volume);
void mixer_fill(Mixer *mixer, int16_t *samples, int count);
