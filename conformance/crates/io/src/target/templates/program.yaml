# A program for scramcheck to test. Fill it in, then: scramcheck run THIS-FILE
version: 1
name: my-@ROLE@
# version-command: ./my-@ROLE@ --version

# An entry for each role and profile that the program claims. Both may be lists.
entries:
  - role: @ROLE@
    profile: @PROFILE@

    # It runs in this file's folder, without a shell. The stream goes in on standard input and
    # comes back on standard output, unless the command has {input} or {output}. Filled in:
    #   {key} {odd_key} {id} {kid}    upper-case hex
    #   {key_file}                    a file with one key a line
    #   {receivers} {private_key}     BISS-CA: a folder of public keys, and a private key, in PEM
    #   {service} {pids}              decimal; PIDs with commas
    #   {crypto_period}               seconds
    #   {escrow} {component_key}      OPTION=HEX and PID=HEX, repeated for each value
    #   {role} {profile} {scheme}     names
    # An argument such as --odd-key={odd_key} is left out when a case has no such value.
    command: ./my-@ROLE@ {key}

    # Features select cases. Those that are not listed are skipped, and the report says so.
@FEATURES@
    features: []
    # What it claims to take. Without this, its limits are only measured.
    # capacity: {components: 16, services: 64, bit-rate: 50M}

    # For a program that drops what it cannot keep up with: real-time, 4x, 20M, ...
    # pace: real-time
    # The longest that it may go without taking input or giving output.
    # timeout: 20s

    # For a program that takes and gives datagrams. Port 0 picks a free port, which the command
    # gets as HOST:PORT in {send} and {listen}.
    # send: udp://127.0.0.1:5000
    # listen: udp://127.0.0.1:5001
