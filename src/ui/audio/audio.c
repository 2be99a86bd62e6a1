#include "ui/audio/audio.h"

#include "base/memory.h"

#include <SDL.h>

enum { CHANNELS = 8, BUFFER_SAMPLES = 1024, TOO_SOON = SYNTH_RATE / 25 };

typedef struct {
    const Clip *clip; /* NULL when free */
    int position, volume;
} Channel;

struct Audio {
    SDL_AudioDeviceID device; /* 0 if there is none */
    bool awake;
    Clip clips[SOUND_COUNT];    /* rendered on first use */
    Channel channels[CHANNELS]; /* shared with the audio thread, under the device's lock */
};

static void mix(void *context, Uint8 *stream, int bytes)
{
    Audio *audio = context;
    SDL_memset(stream, 0, (size_t)bytes);
    for (int i = 0; i < CHANNELS; i++) {
        Channel *channel = &audio->channels[i];
        if (!channel->clip)
            continue;
        int count = SDL_min(bytes / (int)sizeof(int16_t), channel->clip->count - channel->position);
        SDL_MixAudioFormat(stream, (const Uint8 *)&channel->clip->samples[channel->position], AUDIO_S16SYS,
                           (Uint32)count * sizeof(int16_t), channel->volume);
        channel->position += count;
        if (channel->position == channel->clip->count)
            channel->clip = NULL;
    }
}

Audio *audio_new(void)
{
    Audio *audio = memory_new(1, sizeof *audio);
    SDL_AudioSpec wanted = {.freq = SYNTH_RATE,
                            .format = AUDIO_S16SYS,
                            .channels = 1,
                            .samples = BUFFER_SAMPLES,
                            .callback = mix,
                            .userdata = audio};
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) == 0)
        audio->device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    return audio;
}

void audio_free(Audio *audio)
{
    if (!audio)
        return;
    if (audio->device)
        SDL_CloseAudioDevice(audio->device);
    for (int i = 0; i < SOUND_COUNT; i++)
        free(audio->clips[i].samples);
    free(audio);
}

void audio_play(Audio *audio, Sound sound, int volume)
{
    if (!audio->device || volume == 0)
        return;
    Clip *clip = &audio->clips[sound];
    if (!clip->samples)
        *clip = synth_render(sound);
    SDL_LockAudioDevice(audio->device);
    Channel *vacant = NULL;
    bool just_played = false; /* five heroes stepping together would be five times as loud */
    for (int i = 0; i < CHANNELS; i++) {
        Channel *channel = &audio->channels[i];
        vacant = channel->clip ? vacant : channel;
        just_played |= channel->clip == clip && channel->position < TOO_SOON;
    }
    if (vacant && !just_played)
        *vacant = (Channel){clip, 0, volume * SDL_MIX_MAXVOLUME / 100};
    SDL_UnlockAudioDevice(audio->device);
    if (!audio->awake)
        SDL_PauseAudioDevice(audio->device, 0);
    audio->awake = true;
}

bool audio_update(Audio *audio)
{
    if (!audio->awake)
        return false;
    SDL_LockAudioDevice(audio->device);
    audio->awake = false;
    for (int i = 0; i < CHANNELS; i++)
        audio->awake |= audio->channels[i].clip != NULL;
    SDL_UnlockAudioDevice(audio->device);
    audio->awake &= SDL_GetAudioDeviceStatus(audio->device) == SDL_AUDIO_PLAYING;
    if (!audio->awake)
        SDL_PauseAudioDevice(audio->device, 1);
    return audio->awake;
}
