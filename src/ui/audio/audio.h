/* Plays the sound effects. Without an audio device every call does nothing. */
#pragma once

#include "ui/audio/synth.h"

#include <stdbool.h>

typedef struct Audio Audio;

Audio *audio_new(void);
/* Accepts NULL. */
void audio_free(Audio *audio);
/* The volume is a percentage. */
void audio_play(Audio *audio, Sound sound, int volume);
/* Rests the device once all is quiet. Returns whether it must be called again. */
bool audio_update(Audio *audio);
