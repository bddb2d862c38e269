"""Mono 16-bit WAV files."""

import io
import math
import struct
import wave
from dataclasses import dataclass

from ..generated import Content
from .signals import RATE, Signal, peak_of

PEAK = 0.9 * 32767
LOUDNESS = 0.22 * 32767  # root mean square of the loudest twentieth of a second


@dataclass(frozen=True)
class Recording:
    rate: int
    samples: tuple[int, ...]


def power(signal: Signal) -> float:
    return sum(sample * sample for sample in signal) / len(signal)


def halved(signal: Signal) -> Signal:
    """Every other sample, after a windowed sinc filter that wraps round, as a loop does."""
    reach = 16
    taps = [(offset, math.sin(math.pi * offset / 2) / (math.pi * offset)
             * math.cos(math.pi * offset / reach / 2) ** 2)
            for offset in range(1 - reach, reach, 2)]
    return [signal[i] / 2 + sum(weight * signal[(i + offset) % len(signal)]
                                for offset, weight in taps) for i in range(0, len(signal), 2)]


def record(signal: Signal) -> Recording:
    """Brings a sound to the common loudness. A dull one loses nothing at half the rate."""
    rate, smaller = RATE, halved(signal)
    if power(smaller) > 0.997 * power(signal):
        rate, signal = RATE // 2, smaller
    window = rate // 20
    loudest = max(power(signal[i:i + window]) for i in range(0, len(signal) - window, window // 4))
    gain = min(LOUDNESS / math.sqrt(loudest), PEAK / peak_of(signal))
    return Recording(rate, tuple(round(sample * gain) for sample in signal))


def encode(recording: Recording) -> bytes:
    data = io.BytesIO()
    with wave.open(data, "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(recording.rate)
        file.writeframes(struct.pack(f"={len(recording.samples)}h", *recording.samples))
    return data.getvalue()


def holds(data: bytes, recording: Recording) -> bool:
    """Allows for the last digit of sines and exponentials, which differs between systems."""
    wanted = encode(recording)
    header = len(wanted) - 2 * len(recording.samples)
    if len(data) != len(wanted) or data[:header] != wanted[:header]:
        return False
    samples = struct.unpack(f"<{len(recording.samples)}h", data[header:])
    return all(abs(found - sample) <= 1 for found, sample in zip(samples, recording.samples))


def content(recording: Recording) -> Content:
    return Content(lambda: encode(recording), lambda data: holds(data, recording))
