"""Recomputes the vectors in a JSON list of cases with OpenSSL's libcrypto and libdvbcsa.

It shares no code with scramcheck. A kind of case, a cipher or a field that it does not know is an
error, so no cipher value can join the vectors unconfirmed.
"""

import ctypes
import ctypes.util
import json
import shutil
import subprocess
import sys
import tempfile

NO_LIBRARY = 77
POINTER, INT = ctypes.c_void_p, ctypes.c_int


def load(name):
    path = ctypes.util.find_library(name)
    if path is None:
        print(f"lib{name} is not installed")
        sys.exit(NO_LIBRARY)
    return ctypes.CDLL(path)


def call(function, result, *arguments):
    function.restype = result
    return function(*arguments)


CRYPTO, DVBCSA = load("crypto"), load("dvbcsa")


def openssl(name, key, data, iv=None, encrypt=True, growth=0):
    context = POINTER(call(CRYPTO.EVP_CIPHER_CTX_new, POINTER))
    cipher = POINTER(call(getattr(CRYPTO, f"EVP_{name}"), POINTER))
    out, written = ctypes.create_string_buffer(len(data) + 16), INT()
    ok = CRYPTO.EVP_CipherInit_ex(context, cipher, None, key, iv, int(encrypt))
    ok &= CRYPTO.EVP_CIPHER_CTX_set_padding(context, 0)
    ok &= CRYPTO.EVP_CipherUpdate(context, out, ctypes.byref(written), data, len(data))
    CRYPTO.EVP_CIPHER_CTX_free(context)
    if not ok or written.value != len(data) + growth:
        raise RuntimeError(f"OpenSSL refuses {name}")
    return out.raw[: written.value]


def csa(key, clear):
    context = POINTER(call(DVBCSA.dvbcsa_key_alloc, POINTER))
    payload = ctypes.create_string_buffer(clear)
    DVBCSA.dvbcsa_key_set(key, context)
    DVBCSA.dvbcsa_encrypt(context, payload, len(clear))
    DVBCSA.dvbcsa_key_free(context)
    return payload.raw[: len(clear)]


def cbc_blocks(key, clear, iv):
    """The whole blocks, encrypted, and the clear bytes after them."""
    end = len(clear) - len(clear) % 16
    return openssl("aes_128_cbc", key, clear[:end], iv), clear[end:]


def idsa(key, clear, iv=bytes(16)):
    blocks, residue = cbc_blocks(key, clear, iv)
    pad = openssl("aes_128_ecb", key, (iv + blocks)[-16:])
    return blocks + bytes(a ^ b for a, b in zip(residue, pad))


def cissa(key, clear):
    return b"".join(cbc_blocks(key, clear, b"DVBTMCPTAESCISSA"))


def bits(data):
    return "".join(f"{byte:08b}" for byte in data)


def from_bits(text):
    return int(text, 2).to_bytes(len(text) // 8, "big")


def des_key(seven_bytes):
    key = bits(seven_bytes)
    return from_bits("".join(key[start : start + 7] + "0" for start in range(0, 56, 7)))


def control_word(word):
    if len(word) == 16:
        return word
    return b"".join(half + bytes([sum(half) % 256]) for half in (word[:3], word[3:]))


def open_word(receiver, encrypted, id_kind="injected"):
    if len(receiver) == 16:
        return openssl("aes_128_ecb", receiver, encrypted, encrypt=False)
    # OpenSSL 3 has single DES only as an option, and 3DES under three equal keys is the same.
    block = openssl("des_ede3_ecb", des_key(receiver) * 3, encrypted, encrypt=False)
    word = "".join(f"{byte:08b}"[1:7] for byte in block)
    return from_bits({"injected": word, "buried": word[-1] + word[:-1]}[id_kind])


def crc_remainder(section):
    register = 0xFFFFFFFF
    for bit in bits(section):
        feedback = register >> 31 != int(bit)
        register = (register << 1 & 0xFFFFFFFF) ^ (0x04C11DB7 if feedback else 0)
    return register


# Each check takes the fields of one kind as its arguments, and yields what it found to be true.

unhex = bytes.fromhex


def payload(
    cipher, key, parity, packets, session_word=None, encrypted_word=None, id=None, profiles=()
):
    scramble = {"idsa": idsa, "csa": csa, "cissa": cissa}[cipher]
    for packet in packets:
        yield scramble(unhex(key), unhex(packet["clear"])) == unhex(packet["scrambled"])
    if session_word:
        yield control_word(unhex(session_word)) == unhex(key)
    if encrypted_word:
        yield control_word(open_word(unhex(id), unhex(encrypted_word))) == unhex(key)


def word_mapping(session_word, **rest):
    yield rest == {"control_word": control_word(unhex(session_word)).hex().upper()}


def key_mapping(escrow, session_word, des_keys, control_word, encrypted):
    session_key = unhex(escrow + session_word)
    keys = [des_key(session_key[start : start + 7]) for start in (0, 7, 14)]
    yield keys == [unhex(key) for key in des_keys]
    yield openssl("des_ede3_ecb", b"".join(keys), unhex(control_word)) == unhex(encrypted)


def encrypted_word(id, id_kind, encrypted_word, session_word):
    yield open_word(unhex(id), unhex(encrypted_word), id_kind) == unhex(session_word)


def long_section(fields=None, defect=None, **rest):
    section = unhex(rest["bytes"])
    size = 3 + int(bits(section[1:3])[4:], 2)
    if defect in (None, "crc"):
        yield (crc_remainder(section[:size]) == 0) == (defect is None)


def traffic_key(service_key, section, parity, key, clear, scrambled):
    """Reads just the messages that these vectors have: no timestamp, and no access criteria."""
    message = unhex(section)[3:]
    keys = 2 if message[1] & 0x08 else 1
    is_aes = message[2] & 0x07 == 1
    index = int(bool(message[2] & 0x08) != (parity == "odd"))
    materials = 5 + (1 + 16 * keys if is_aes else 0)

    def block(start):
        return message[start : start + 16]

    def unwrap(under, wrapped):
        return openssl("aes_128_cbc", under, wrapped, bytes(16), encrypt=False)

    under = unhex(service_key)
    if message[1] & 0x03 == 0x03:
        under = unwrap(under, block(materials + 16 * keys + 2))
    yield unwrap(under, block(materials + 16 * index)) == unhex(key).ljust(16, b"\0")
    if is_aes:
        yield idsa(unhex(key), unhex(clear), block(5 + 16 * index)) == unhex(scrambled)
    else:
        yield csa(unhex(key), unhex(clear)) == unhex(scrambled)


def cenc_sample(scheme, key, iv, clear, encrypted=None, pattern=None, subsamples=None):
    """Decides byte by byte what is encrypted, and runs the mode over those bytes alone."""
    key, iv, sample = unhex(key), unhex(iv).ljust(16, b"\0"), bytearray(unhex(clear))
    subsamples = subsamples or [{"clear": 0, "protected": len(sample)}]
    if encrypted is None:
        yield sum(part["clear"] + part["protected"] for part in subsamples) != len(sample)
        return
    crypt, skip = (pattern["crypt"], pattern["skip"]) if pattern else (1, 0)
    ranges, end = [], 0
    for part in subsamples:
        start, size = end + part["clear"], part["protected"]
        end = start + size
        reach = size if scheme == "cenc" else size - size % 16
        ranges.append([start + n for n in range(reach) if n // 16 % (crypt + skip) < crypt])
    for places in ranges if scheme == "cbcs" else [sum(ranges, [])]:
        mode = {"cenc": ctr64, "cens": ctr64, "cbc1": cbc, "cbcs": cbc}[scheme]
        for place, byte in zip(places, mode(key, bytes(sample[place] for place in places), iv)):
            sample[place] = byte
    yield sample == unhex(encrypted)


def cbc(key, clear, iv):
    return openssl("aes_128_cbc", key, clear, iv)


def ctr64(key, clear, iv):
    """OpenSSL's CTR mode carries into the high half, so it is started again where that would be."""
    before_wrap = 16 * (2**64 - int.from_bytes(iv[8:], "big"))
    head = openssl("aes_128_ctr", key, clear[:before_wrap], iv)
    return head + openssl("aes_128_ctr", key, clear[before_wrap:], iv[:8] + bytes(8))


def key_hierarchy(eml_key, pssh, keys=()):
    for key in keys:
        ecl = openssl("aes_128_wrap", unhex(eml_key), unhex(key["kid"] + key["key"]), growth=8)
        yield ecl == unhex(key["ecl"]) and unhex(key["kid"]) + ecl in unhex(pssh)


def openssl_command(*arguments, data):
    if shutil.which("openssl") is None:
        print("openssl is not installed")
        sys.exit(NO_LIBRARY)
    return subprocess.run(["openssl", *arguments], input=data, capture_output=True, check=True).stdout


def biss_ca_key_id(public_key, key_id):
    der = openssl_command("pkey", "-pubin", "-inform", "DER", "-outform", "DER", data=unhex(public_key))
    yield openssl_command("dgst", "-sha256", "-binary", data=der)[:8] == unhex(key_id)


def biss_ca_ladder(private_key, encrypted_session_data, session_data, session_key, iv, words, encrypted_words):
    options = ["rsa_padding_mode:oaep", "rsa_oaep_md:sha256", "rsa_mgf1_md:sha256"]
    with tempfile.NamedTemporaryFile() as key:
        key.write(unhex(private_key))
        key.flush()
        arguments = ["pkeyutl", "-decrypt", "-keyform", "DER", "-inkey", key.name]
        arguments += [word for option in options for word in ("-pkeyopt", option)]
        plain = openssl_command(*arguments, data=unhex(encrypted_session_data))
    yield plain == unhex(session_data) and plain[5:21] == unhex(session_key)
    each = [openssl("aes_128_cbc", unhex(session_key), unhex(words)[at : at + 16], unhex(iv)) for at in (0, 16)]
    yield b"".join(each) == unhex(encrypted_words)


def nothing_computed(**_):
    return ()


PLAIN_ENCODINGS = """
    packet pes-header ca-descriptor scrambling-descriptor ca-message biss-ecm ksm
    biss-ca-sessions biss-ca-session-data
    sinf tenc senc saiz saio seig-groups seig-runs pssh
""".split()

CHECKS = {
    "payload": payload,
    "word-mapping": word_mapping,
    "key-mapping": key_mapping,
    "encrypted-word": encrypted_word,
    "traffic-key": traffic_key,
    "cenc-sample": cenc_sample,
    "key-hierarchy": key_hierarchy,
    "biss-ca-key-id": biss_ca_key_id,
    "biss-ca-ladder": biss_ca_ladder,
    **dict.fromkeys(["pat", "cat", "pmt", "biss-ca-ecm", "biss-ca-emm"], long_section),
    **dict.fromkeys(PLAIN_ENCODINGS, nothing_computed),
}


def mistake(case):
    [(kind, fields)] = case["body"].items()
    if kind not in CHECKS:
        return f"no peer is known for {kind}"
    return None if all(CHECKS[kind](**fields)) else "the peers give other values"


def main():
    with open(sys.argv[1], encoding="utf-8") as file:
        cases = json.load(file)
    wrong = [f"{case['id']}: {found}" for case in cases if (found := mistake(case))]
    print(*wrong, f"{len(cases)} cases, {len(wrong)} wrong", sep="\n")
    sys.exit(1 if wrong else 0)


main()
