(* All that a file of `hrscert explain --format coq` needs. *)
From Hrscert Require Export CheckPeaks CheckDifferences.
Export Named.

(* A derivation may have thousands of steps. *)
#[export] Set Warnings "-abstract-large-number".

(* Runs a Boolean checker. `abstract` has the kernel do that at once, and not again at Qed. *)
Ltac by_computation :=
  lazymatch goal with |- _ = ?answer =>
    first [abstract (vm_cast_no_check (eq_refl answer)) | fail 1 "The checker refuses this claim"]
  end.
