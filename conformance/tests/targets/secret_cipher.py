"""Stands in for a vendor's CSA3: the right signalling, around a cipher that only it knows.

    secret_cipher.py scramble|descramble MASK PID,PID,...
"""
import sys

scrambling, mask = sys.argv[1] == "scramble", int(sys.argv[2])
pids = [int(pid) for pid in sys.argv[3].split(",")]
CSA3_DESCRIPTOR = bytes([0x65, 1, 0x03])


def crc32(data):
    crc = 0xFFFFFFFF
    for byte in data:
        crc ^= byte << 24
        for _ in range(8):
            crc = (crc << 1 ^ (0x04C11DB7 if crc >> 31 else 0)) & 0xFFFFFFFF
    return crc.to_bytes(4, "big")


def with_descriptor(pmt):
    """A PMT of under 256 bytes, with the descriptor put first in its programme loop."""
    pmt = bytearray(pmt[: 3 + pmt[2] - 4])
    pmt[2] += len(CSA3_DESCRIPTOR)
    pmt[11] += len(CSA3_DESCRIPTOR)
    pmt[12:12] = CSA3_DESCRIPTOR
    return pmt + crc32(pmt)


while packet := bytearray(sys.stdin.buffer.read(188)):
    start = 5 + packet[4] if packet[3] & 0x20 else 4
    if (packet[1] & 0x1F) << 8 | packet[2] in pids:
        if packet[3] & 0x10:
            packet[3] = packet[3] & 0x3F | (0x80 if scrambling else 0)
            packet[start:] = bytes(byte ^ mask for byte in packet[start:])
    elif scrambling and packet[1] & 0x40 and packet[4:6] == b"\x00\x02":
        packet[5:] = with_descriptor(packet[5:]).ljust(183, b"\xff")
    sys.stdout.buffer.write(packet)
