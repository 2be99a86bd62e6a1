/* The sound effects, each a few decaying voices. */
#pragma once

#include <stdint.h>

enum { SYNTH_RATE = 44100 };

typedef enum {
    SOUND_TICK,
    SOUND_SELECT,
    SOUND_REFUSE,
    SOUND_STEP,
    SOUND_HIT_WEAK,
    SOUND_HIT,
    SOUND_HIT_STRONG,
    SOUND_SLAY,
    SOUND_FALL,
    SOUND_ALERT,
    SOUND_REVEAL,
    SOUND_CLUE,
    SOUND_DEDUCE,
    SOUND_ITEM,
    SOUND_COINS,
    SOUND_KEY,
    SOUND_ABILITY,
    SOUND_UNDO,
    SOUND_ORB,
    SOUND_DEFEAT,
    SOUND_FIGHT,
    SOUND_VICTORY,
    SOUND_CALL_RIGHT,
    SOUND_CALL_WRONG,
    SOUND_CRASH,
    SOUND_BURST,
    SOUND_FIRE,
    SOUND_SPLASH,
    SOUND_PLUMMET,
    SOUND_SHOT,
    SOUND_FURY,
    SOUND_COUNT
} Sound;

/* Mono samples; the caller frees them. */
typedef struct {
    int16_t *samples;
    int count;
} Clip;

Clip synth_render(Sound sound);
