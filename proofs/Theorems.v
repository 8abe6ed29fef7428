(* The statements of Definitions.v, each with its proof. *)
From Hrscert Require Export Definitions.
From Hrscert Require Import Sequences HrsLoops UnionBetaLoops.

(** * The paper's *)

Definition lemma_1 : Lemma1 := lemma1.
Definition theorem_15 : Theorem15 := theorem15.
Definition lemma_16 : Lemma16 := lemma16.
Definition lemma_17 : Lemma17 := lemma17.
Definition lemma_18 : Lemma18 := lemma18.
Definition lemma_19 : Lemma19 := lemma19.
Definition corollary_20 : Corollary20 := corollary20.

(** * Ours *)

Definition normal_forms_are_unique : NormalForms := normal_forms.
Definition well_behaved_is_faithful : WellBehavedIsFaithful := well_behaved_faithful.
Definition theorem_15_faithful : Theorem15Faithful := theorem15_faithful.
Definition corollary_20_faithful : Corollary20Faithful := corollary20_faithful.
Definition hrs_loop_is_infinite : HrsLoopIsInfinite := hrs_loop_infinite.
Definition union_beta_loop_is_infinite : UnionBetaLoopIsInfinite := union_beta_loop_infinite.
Definition non_termination_is_shared : NonTerminationTransfers := non_termination_transfers.
