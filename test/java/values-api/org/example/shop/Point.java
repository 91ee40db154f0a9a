package org.example.shop;

import java.io.Serializable;

public record Point(int x, int y, String label) implements Serializable {}
