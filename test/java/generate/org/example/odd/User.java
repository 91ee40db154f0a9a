package org.example.odd;

public class User implements java.io.Serializable {}
