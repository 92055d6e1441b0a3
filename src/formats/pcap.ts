export * from "@bytefit/formats/pcap";
