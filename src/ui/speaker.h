/* Plays the sound effects. Without an audio device every call does nothing. */
#pragma once

#include "ui/synth.h"

#include <stdbool.h>

typedef struct Speaker Speaker;

Speaker *speaker_new(void);
/* Accepts NULL. */
void speaker_free(Speaker *speaker);
/* The volume is a percentage. */
void speaker_play(Speaker *speaker, Sound sound, int volume);
/* Rests the device once all is quiet. Returns whether it must be called again. */
bool speaker_update(Speaker *speaker);
