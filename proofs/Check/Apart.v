(* A test that s↓β is not t. It normalises only as much of s as it takes to compare with t, for s↓β
   may be far too large to make. *)
From Hrscert Require Export Compute.

Fixpoint head_step s :=
  match s with
  | App (Lam _ s) t => Some (subst (bind t Head) s)
  | App s t => option_map (fun s => App s t) (head_step s)
  | _ => None
  end.

Lemma head_step_beta s : forall t, head_step s = Some t -> beta s t.
Proof.
  induction s as [| |s IH u _]; try easy. intros t. cbn [head_step].
  destruct s; [easy|intros [= <-]; auto|]. destruct head_step; intros [= <-]. auto.
Qed.

(* Up to 2^n steps at the head. *)
Fixpoint head_steps n s :=
  match head_step s, n with
  | None, _ => s
  | Some t, 0 => t
  | Some t, S n => head_steps n (head_steps n t)
  end.

Lemma head_steps_star n : forall s, star beta s (head_steps n s).
Proof.
  induction n; intros s; simpl; destruct (head_step s) eqn:E; auto; apply head_step_beta in E;
    eauto using rt_trans.
Qed.

Lemma star_from_lam s t : star beta s t ->
  forall σ b, s = Lam σ b -> exists c, t = Lam σ c /\ star beta b c.
Proof.
  induction 1 as [s t B| |s u t _ IHs _ IHt]; intros σ b ->; eauto.
  - inversion B as [? ? Root| | |]; [inversion Root|eauto].
  - destruct (IHs _ _ eq_refl) as (c & (d & ? & ?)%IHt & ?). eauto using rt_trans.
Qed.

Lemma star_from_neutral s t h : star beta s t -> head_of s = Head h ->
  forall a b, s = App a b -> exists c d, t = App c d /\ star beta a c /\ star beta b d.
Proof.
  induction 1 as [s t B| |s u t U IHs _ IHt]; intros H a b ->; eauto.
  - inversion B as [? ? Root| | |]; subst; eauto 6. now inv Root.
  - destruct (IHs H _ _ eq_refl) as (c & d & E & ? & ?).
    destruct (IHt (star_head _ _ _ U H) _ _ E) as (e & f & ? & ? & ?). eauto 7 using rt_trans.
Qed.

Lemma head_of_head s : is_lam (head_of s) = false -> exists h, head_of s = Head h.
Proof. induction s; simpl; eauto; easy. Qed.

(* If 2^n steps do not bring a part of s to its head, the test fails. *)
Fixpoint apart n s t :=
  match head_steps n s with
  | Head h => negb (same h t)
  | Lam σ b =>
      match t with Lam τ c => if type_eq_dec σ τ then apart n b c else true | _ => true end
  | App a b =>
      negb (is_lam (head_of a)) &&&
      match t with App c d => apart n a c ||| apart n b d | _ => true end
  end.

Theorem apart_sound n t : forall s, beta_nf s t -> apart n s t = false.
Proof.
  assert (Steps : forall s t, beta_nf s t -> star beta (head_steps n s) t).
  { intros s u U. apply convertible_nf, U.
    rewrite <- (star_convertible _ _ (head_steps_star n s)). now apply nf_convertible. }
  induction t as [h|σ t IH|t IHt u IHu]; intros s T; pose proof (proj2 T) as N; apply Steps in T;
    cbn [apart]; destruct (head_steps n s) as [g|τ b|a b].
  (* A head stays as it is, an abstraction stays one, and so does an application of a head. *)
  all: try (apply normal_star in T; [inv T|apply normal_head]).
  all: try (destruct (star_from_lam _ _ T _ _ eq_refl) as (c & E & ?); inv E).
  all: try (destruct (is_lam (head_of a)) eqn:L; [easy|]; apply head_of_head in L as [g G];
    destruct (star_from_neutral _ _ g T G _ _ eq_refl) as (c & d & E & ? & ?); inv E).
  - now apply negb_false_iff, same_iff.
  - destruct type_eq_dec; [|easy]. rewrite normal_lam in N. now apply IH.
  - apply normal_app in N. simpl. now rewrite IHt, IHu.
Qed.
