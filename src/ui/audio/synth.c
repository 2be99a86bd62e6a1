#include "ui/audio/synth.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/random.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_VOICES = 6, ATTACK_SAMPLES = 130, FULL_SCALE = 24000 };
static const double TURN = 6.283185307179586;

typedef enum { WAVE_SINE, WAVE_BELL, WAVE_REED, WAVE_NOISE } Wave;

typedef struct {
    Wave wave;
    int start, length; /* milliseconds */
    int from, to;      /* the pitch in hertz; for noise, where its filter closes */
    int loudness;      /* percent */
} Voice;

#define CHIME(start, length, pitch, loudness) WAVE_BELL, start, length, pitch, pitch, loudness

static const Voice RECIPES[SOUND_COUNT][MOST_VOICES] = {
    [SOUND_TICK] = {{WAVE_SINE, 0, 35, 900, 700, 14}},
    [SOUND_SELECT] = {{WAVE_BELL, 0, 110, 587, 659, 22}},
    [SOUND_REFUSE] = {{WAVE_REED, 0, 80, 165, 150, 22}, {WAVE_REED, 90, 110, 139, 125, 22}},
    [SOUND_STEP] = {{WAVE_NOISE, 0, 55, 900, 300, 22}, {WAVE_SINE, 0, 50, 120, 80, 12}},
    [SOUND_HIT_WEAK] = {{WAVE_NOISE, 0, 50, 5000, 2500, 30}, {CHIME(0, 120, 1245, 16)}},
    [SOUND_HIT] = {{WAVE_NOISE, 0, 120, 3500, 600, 60}, {WAVE_SINE, 0, 140, 190, 70, 55}},
    [SOUND_HIT_STRONG] = {{WAVE_NOISE, 0, 220, 6000, 400, 75},
                          {WAVE_SINE, 0, 260, 160, 45, 80},
                          {WAVE_REED, 0, 90, 520, 130, 20}},
    [SOUND_SLAY] = {{WAVE_REED, 0, 260, 330, 70, 30}, {WAVE_NOISE, 40, 300, 1800, 200, 40}},
    [SOUND_FALL] = {{CHIME(0, 900, 220, 45)}, {CHIME(220, 1100, 156, 45)}, {WAVE_SINE, 0, 600, 80, 40, 50}},
    [SOUND_ALERT] = {{WAVE_REED, 0, 90, 311, 330, 20}, {WAVE_REED, 80, 200, 440, 466, 22}},
    [SOUND_REVEAL] = {{WAVE_NOISE, 0, 420, 250, 1500, 22},
                      {WAVE_SINE, 30, 520, 196, 196, 18},
                      {WAVE_SINE, 90, 520, 294, 294, 13}},
    [SOUND_CLUE] = {{CHIME(80, 200, 784, 18)}, {CHIME(160, 260, 880, 18)}},
    [SOUND_DEDUCE] = {{CHIME(80, 300, 784, 24)}, {CHIME(160, 300, 988, 24)}, {CHIME(240, 650, 1319, 28)}},
    [SOUND_ITEM] = {{WAVE_SINE, 0, 130, 330, 660, 30}, {CHIME(100, 380, 880, 26)}},
    [SOUND_COINS] = {{CHIME(0, 120, 1568, 18)}, {CHIME(55, 120, 2093, 16)}, {CHIME(120, 320, 1865, 18)}},
    [SOUND_KEY] = {{CHIME(0, 260, 523, 28)},
                   {CHIME(90, 260, 659, 28)},
                   {CHIME(180, 600, 1047, 30)},
                   {WAVE_NOISE, 380, 90, 1500, 500, 40}},
    [SOUND_ABILITY] = {{WAVE_NOISE, 0, 220, 600, 4000, 22}, {WAVE_BELL, 20, 340, 440, 880, 26}},
    [SOUND_UNDO] = {{WAVE_SINE, 0, 130, 560, 300, 22}},
    [SOUND_ORB] = {{CHIME(0, 700, 392, 28)},
                   {CHIME(120, 700, 494, 28)},
                   {CHIME(240, 700, 587, 28)},
                   {CHIME(360, 1500, 784, 32)},
                   {CHIME(480, 1500, 1175, 18)},
                   {WAVE_SINE, 360, 1500, 196, 196, 30}},
    [SOUND_DEFEAT] = {{WAVE_REED, 500, 600, 220, 220, 20},
                      {WAVE_REED, 900, 600, 208, 208, 20},
                      {WAVE_REED, 1300, 1500, 165, 156, 24},
                      {WAVE_SINE, 1300, 1500, 82, 78, 40}},
    [SOUND_FIGHT] = {{WAVE_SINE, 0, 260, 130, 52, 42},
                     {WAVE_NOISE, 0, 110, 1200, 250, 28},
                     {WAVE_REED, 40, 420, 139, 147, 24},
                     {WAVE_SINE, 260, 380, 130, 48, 36},
                     {WAVE_REED, 280, 1100, 212, 220, 26},
                     {WAVE_REED, 280, 1000, 143, 147, 14}},
    [SOUND_VICTORY] = {{WAVE_REED, 0, 170, 392, 392, 22},
                       {WAVE_REED, 100, 170, 523, 523, 22},
                       {WAVE_REED, 200, 620, 659, 659, 20},
                       {CHIME(200, 700, 1047, 18)},
                       {WAVE_SINE, 200, 620, 262, 262, 20}},
    [SOUND_CALL_RIGHT] = {{CHIME(0, 180, 880, 26)}, {CHIME(80, 520, 1319, 26)}, {CHIME(80, 420, 1760, 12)}},
    [SOUND_CALL_WRONG] = {{WAVE_REED, 0, 190, 294, 277, 24},
                          {WAVE_REED, 150, 400, 208, 185, 22},
                          {WAVE_REED, 150, 400, 220, 196, 12}},
    [SOUND_CRASH] = {{WAVE_NOISE, 0, 200, 2400, 300, 62},
                     {WAVE_SINE, 0, 220, 120, 42, 62},
                     {WAVE_NOISE, 110, 70, 3200, 1200, 24},
                     {WAVE_NOISE, 190, 90, 2400, 800, 16}},
    [SOUND_BURST] = {{WAVE_NOISE, 0, 90, 7000, 2000, 40},
                     {WAVE_NOISE, 10, 900, 1500, 90, 62},
                     {WAVE_SINE, 0, 560, 105, 30, 58}},
    [SOUND_FIRE] = {{WAVE_NOISE, 0, 520, 250, 2200, 44},
                    {WAVE_SINE, 0, 260, 65, 105, 18},
                    {WAVE_NOISE, 120, 18, 7000, 5000, 22},
                    {WAVE_NOISE, 230, 14, 7000, 5000, 18},
                    {WAVE_NOISE, 300, 18, 6000, 4000, 14}},
    [SOUND_SPLASH] = {{WAVE_NOISE, 0, 340, 5500, 1100, 30},
                      {WAVE_SINE, 0, 110, 170, 420, 26},
                      {WAVE_SINE, 120, 70, 520, 980, 16},
                      {WAVE_SINE, 210, 70, 700, 1300, 11}},
    [SOUND_PLUMMET] = {{WAVE_SINE, 0, 1100, 950, 130, 28},
                       {WAVE_NOISE, 0, 600, 1400, 200, 18},
                       {WAVE_SINE, 760, 300, 85, 42, 26},
                       {WAVE_NOISE, 760, 220, 450, 120, 24}},
    [SOUND_SHOT] = {{WAVE_REED, 0, 110, 430, 190, 24}, {WAVE_NOISE, 15, 190, 6500, 1400, 24}},
    [SOUND_FURY] = {{WAVE_REED, 0, 640, 78, 150, 26},
                    {WAVE_REED, 0, 640, 84, 163, 22},
                    {WAVE_NOISE, 0, 560, 350, 1500, 32},
                    {WAVE_REED, 140, 520, 175, 233, 16}},
};

static int samples_in(int milliseconds)
{
    return milliseconds * SYNTH_RATE / 1000;
}

static double tone(Wave wave, double phase, double left)
{
    if (wave == WAVE_BELL)
        return 0.7 * sin(phase) + left * (0.2 * sin(2 * phase) + 0.1 * sin(4.2 * phase));
    if (wave == WAVE_REED)
        return 0.7 * sin(phase) + 0.25 * sin(3 * phase) + 0.12 * sin(5 * phase);
    return sin(phase);
}

static void add_voice(float *mix, const Voice *voice)
{
    Random random = {0};
    int count = samples_in(voice->length);
    double phase = 0;
    double filtered = 0;
    for (int i = 0; i < count; i++) {
        double left = 1 - (double)i / count;
        double turn = TURN * (voice->to + (voice->from - voice->to) * left * left) / SYNTH_RATE;
        phase += turn;
        filtered += turn / (1 + turn) * (random_between(&random, -1000, 1000) / 400.0 - filtered);
        double envelope = fmin((double)i / ATTACK_SAMPLES, 1) * left * left * left;
        double value = voice->wave == WAVE_NOISE ? filtered : tone(voice->wave, phase, left);
        mix[samples_in(voice->start) + i] += (float)(value * envelope * voice->loudness / 100);
    }
}

Clip synth_render(Sound sound)
{
    const Voice *voices = RECIPES[sound];
    Clip clip = {0};
    for (int i = 0; i < MOST_VOICES; i++)
        clip.count = int_max(clip.count, samples_in(voices[i].start) + samples_in(voices[i].length));
    float *mix = memory_new(clip.count, sizeof *mix);
    for (int i = 0; i < MOST_VOICES; i++)
        add_voice(mix, &voices[i]);
    clip.samples = memory_new(clip.count, sizeof *clip.samples);
    for (int i = 0; i < clip.count; i++)
        clip.samples[i] = (int16_t)(tanhf(mix[i]) * FULL_SCALE);
    free(mix);
    return clip;
}
