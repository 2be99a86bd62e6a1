#include "ui/audio/mixer.h"

#include <math.h>
#include <stddef.h>

enum { TOO_SOON = SYNTH_RATE / 25, RELEASE_SAMPLES = SYNTH_RATE / 2, LOOK_AHEAD = 64 };

void mixer_play(Mixer *mixer, const Clip *clip, int volume)
{
    Channel *vacant = NULL;
    for (int i = 0; i < MIXER_CHANNELS; i++) {
        Channel *channel = &mixer->channels[i];
        if (channel->clip == clip && channel->position < TOO_SOON)
            return; /* five heroes stepping together would be five times as loud */
        vacant = channel->clip ? vacant : channel;
    }
    if (vacant)
        *vacant = (Channel){clip, 0, (float)volume / 100};
}

static float sum_ahead(const Mixer *mixer, int ahead)
{
    float sum = 0;
    for (int i = 0; i < MIXER_CHANNELS; i++) {
        const Channel *channel = &mixer->channels[i];
        if (channel->clip && channel->position + ahead < channel->clip->count)
            sum += channel->gain * (float)channel->clip->samples[channel->position + ahead];
    }
    return sum;
}

static float reduction_for(float sum)
{
    return 1 - MIXER_CEILING / fmaxf(fabsf(sum), MIXER_CEILING);
}

void mixer_fill(Mixer *mixer, int16_t *samples, int count)
{
    for (int i = 0; i < count; i++) {
        /* Turning down before a peak keeps the shape of the wave. */
        float sum = sum_ahead(mixer, 0);
        float early =
            fminf(reduction_for(sum_ahead(mixer, LOOK_AHEAD)), mixer->reduction + 1.0F / LOOK_AHEAD);
        mixer->reduction = fmaxf(mixer->reduction - 1.0F / RELEASE_SAMPLES, fmaxf(early, reduction_for(sum)));
        samples[i] = (int16_t)(sum * (1 - mixer->reduction));
        for (Channel *channel = mixer->channels; channel < mixer->channels + MIXER_CHANNELS; channel++)
            if (channel->clip && ++channel->position == channel->clip->count)
                channel->clip = NULL;
    }
}
