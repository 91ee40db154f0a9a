package org.example.shop;

public @interface NotNull {}
