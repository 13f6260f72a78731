package org.example.band;

import org.junit.jupiter.api.Test;
import org.splinecheck.engine.PluginContract;

class BandTest {
  @Test
  void keepsTheContract() {
    PluginContract.verify(new Band());
    PluginContract.verify(new Band(), "bends=2");
  }

  @Test
  void soDoTheOthers() {
    PluginContract.verify(new Stute());
    PluginContract.verify(new Matern());
    PluginContract.verify(new Haldane());
    PluginContract.verify(new InverseGaussian());
  }
}
