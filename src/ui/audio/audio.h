/* Plays the sound effects. The device is opened for a sound and given back after some silence, so one that
 * comes late, or goes and returns, is found. Without one, nothing is heard. */
#pragma once

#include "ui/audio/synth.h"

#include <stdbool.h>

typedef struct Audio Audio;

Audio *audio_new(void);
/* Accepts NULL. */
void audio_free(Audio *audio);
/* The volume is a percentage. */
void audio_play(Audio *audio, Sound sound, int volume);
/* `now` is in milliseconds. Returns whether it must be called again, in a second or so. */
bool audio_update(Audio *audio, uint64_t now);
